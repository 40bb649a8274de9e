import { detailedWireOf, isOptional, type Shape, shapeOf } from "@endpoints-ts/schema/shape";
import type { Arbitrary } from "fast-check";
import * as fc from "fast-check";
import type { Supply } from "../options.js";
import { accepts, encode, isStandard, merge } from "./codec.js";
import { arrays, type Inside, objects, tuples } from "./containers.js";
import { files } from "./files.js";
import { withinBounds } from "./formats.js";
import { heightOf } from "./heights.js";
import { longIntegers, numbers } from "./numbers.js";
import { ifFruitful, NoValueError, sift } from "./sift.js";
import { type Style, strings } from "./strings.js";

/** From this depth on, each value is the smallest that its shape allows, which ends recursion. */
const DEEPEST = 12;

export interface Settings extends Style {
  readonly supplies: readonly Supply[];
  /** Keeps the values on which a user's function throws, for the law check to report. */
  readonly keepsThrowing: boolean;
}

const SCALARS: readonly Shape[] = [
  { kind: "string" },
  { kind: "number", integer: true },
  { kind: "number" },
  { kind: "boolean" },
  { kind: "null" },
];
const scalar: Shape = { kind: "union", members: SCALARS };
const anyJson: Shape = {
  kind: "union",
  members: [
    ...SCALARS,
    { kind: "array", item: scalar },
    { kind: "object", fields: [], rest: { key: { kind: "string" }, value: scalar } },
  ],
};

/** Generates the JSON values that a shape accepts, with `undefined` for an absent one. */
export class JsonGenerator {
  private readonly built = new Map<Shape, Map<string, Arbitrary<unknown>>>();
  private readonly supplied: ReadonlyMap<Shape, Supply>;
  private awkward: JsonGenerator | undefined;

  constructor(private readonly settings: Settings) {
    this.supplied = new Map(
      settings.supplies.flatMap((each) => {
        const shape = shapeOf(each.codec);
        // Inside another schema of its library, a Standard Schema shows only as its wire.
        const inside = isStandard(shape) && detailedWireOf(shape);
        return (inside ? [shape, inside] : [shape]).map((place) => [place, each] as const);
      }),
    );
  }

  /** `noun` is what the value is called, which makes a plausible one look right. */
  values(shape: Shape, noun: string, depth: number = 0): Arbitrary<unknown> {
    const level = Math.min(depth, DEEPEST);
    const key = this.settings.plausible ? `${level} ${noun}` : `${level}`;
    const known = this.built.get(shape) ?? new Map<string, Arbitrary<unknown>>();
    this.built.set(shape, known);
    const values = known.get(key) ?? this.build(shape, noun, level);
    known.set(key, values);
    return values;
  }

  /** The examples alone where values are to be plausible, and otherwise a share of them. */
  withExamples<T>(examples: readonly T[], generated: () => Arbitrary<T>): Arbitrary<T> {
    if (examples.length === 0) return generated();
    const given = fc.constantFrom(...examples);
    const others = this.settings.plausible ? undefined : ifFruitful(generated);
    return others ? fc.oneof({ weight: 4, arbitrary: others }, given) : given;
  }

  private build(shape: Shape, noun: string, depth: number): Arbitrary<unknown> {
    const supply = this.supplied.get(shape);
    if (supply) {
      const occasion = `A value supplied for ${supply.codec.name} does not fit it`;
      return supply.arbitrary.map((value) => encode(shapeOf(supply.codec), value, occasion));
    }
    const { plausible } = this.settings;
    const same = (inner: Shape): Arbitrary<unknown> => this.values(inner, noun, depth);
    const inside: Inside = {
      values: (part, own = noun) => this.values(part, own, depth + 1),
      room: depth === DEEPEST ? 0 : depth > 7 ? 1 : depth > 3 ? 2 : 4,
      plausible,
    };
    switch (shape.kind) {
      case "any":
        return same(plausible ? { kind: "string" } : anyJson);
      case "never":
        throw new NoValueError("a codec that accepts nothing", "Make it optional, or remove it.");
      case "null":
        return fc.constant(null);
      case "boolean":
        return fc.boolean();
      case "enum":
        return shape.values.length ? fc.constantFrom(...shape.values) : same({ kind: "never" });
      case "string":
        return strings(shape, this.settings, noun);
      case "number":
        return shape.reread && !plausible
          ? longIntegers(shape, noun)
          : numbers(shape, plausible, noun);
      case "file":
        return files(shape, plausible);
      case "array":
        return arrays(shape, inside);
      case "tuple":
        return tuples(shape.items, inside);
      case "object":
        return objects(shape, inside);
      case "union": {
        // The members of an open enumeration that are known look more real than any other.
        const [first, other] = shape.members;
        if (plausible && first?.kind === "enum" && other?.kind === typeof first.values[0])
          return same(first);
        const least = heightOf(shape);
        const members = shape.members.filter((member) =>
          depth === DEEPEST ? heightOf(member) === least : heightOf(member) < Infinity,
        );
        if (members.length === 0) return same({ kind: "never" });
        const weigh = ({ kind }: Shape): number => (kind === "null" ? 1 : plausible ? 9 : 3);
        return fc.oneof(...members.map((one) => ({ weight: weigh(one), arbitrary: same(one) })));
      }
      case "optional":
        if (depth === DEEPEST || heightOf(shape.inner) === Infinity) return fc.constant(undefined);
        return fc.option(same(shape.inner), { nil: undefined, freq: plausible ? 8 : 3 });
      case "lazy":
        if (heightOf(shape) < Infinity) return this.values(shape.resolve(), noun, depth + 2);
        throw new NoValueError(shape.name, "Each of its values would have to hold another.");
      case "annotated":
        return this.withExamples(shape.examples?.() ?? [], () => same(shape.inner));
      case "intersection": {
        const all = fc.tuple(...shape.members.map(same));
        // Where members describe one field, either may have the narrower values.
        const merged = fc
          .tuple(all, fc.boolean())
          .map(([parts, flip]) => (flip ? parts.toReversed() : parts).reduce(merge, undefined));
        return this.judged(shape, merged, "an intersection", noun, depth);
      }
      case "refinement":
        return this.judged(shape, same(shape.inner), shape.expected, noun, depth);
      case "conversion": {
        if (shape.holds) return same(shape.holds.shape).map(shape.holds.textOf);
        const source = (!plausible && withinBounds(shape)) || same(shape.inner);
        return this.judged(shape, source, "a converted codec", noun, depth);
      }
      case "custom": {
        const wire = detailedWireOf(shape) ?? anyJson;
        const source = same(isOptional(shape) ? { kind: "optional", inner: wire } : wire);
        return this.judged(shape, source, shape.label, noun, depth);
      }
    }
  }

  /** The values on which the user's own logic has the last word. */
  private judged(
    shape: Shape,
    source: Arbitrary<unknown>,
    label: string,
    noun: string,
    depth: number,
  ): Arbitrary<unknown> {
    const passes = (json: unknown): boolean => {
      try {
        return accepts(shape, json);
      } catch {
        return this.settings.keepsThrowing;
      }
    };
    const sifted = sift(source, passes, label);
    if (!this.settings.plausible) return sifted;
    this.awkward ??= new JsonGenerator({ ...this.settings, plausible: false });
    return ifFruitful(() => sifted) ?? this.awkward.values(shape, noun, depth);
  }
}
