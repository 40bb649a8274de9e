import type { Shape } from "@endpoints-ts/schema/shape";
import { array, type Code, call, literal, options, print, quoted } from "../../import/code.js";
import type { Names } from "../../import/names.js";
import { arrow } from "../arrow.js";
import type { Checks } from "./checks.js";
import { type Portable, portable } from "./portable.js";

type Details = Record<string, Code | undefined>;

const flag = (value: boolean | undefined): Code | undefined => (value ? "true" : undefined);

/** Writes the JSON that a styled field takes as a shape, by which its style reads its text back. */
export class Layouts {
  readonly #checks: Checks;
  readonly #names: Names;
  readonly #recursive = new Map<Extract<Shape, { kind: "lazy" }>, string>();

  constructor(checks: Checks, names: Names) {
    this.#checks = checks;
    this.#names = names;
  }

  of(given: Shape): Code {
    const shape = portable(given);
    if (shape.kind === "annotated") return this.of(shape.inner);
    if (shape.kind === "conversion") {
      // Only the conversion knows which texts are dates and the like.
      return shape.inner.kind === "string"
        ? this.#written(shape.inner, shape)
        : this.of(shape.inner);
    }
    if (shape.kind !== "lazy") return this.#written(shape, shape);
    const name = this.#recursive.get(shape) ?? this.#names.take("recursiveShape");
    this.#recursive.set(shape, name);
    return name;
  }

  /** The declarations of the shapes that hold themselves. */
  declarations(): string[] {
    const declarations: string[] = [];
    for (const [shape, name] of this.#recursive) {
      const resolve = arrow("", this.of(shape.resolve()));
      const code = options({ kind: '"lazy"', name: quoted(shape.name), resolve }) ?? "{}";
      declarations.push(`const ${name}: $.Shape = ${print(code, "", name.length + 18)};`);
    }
    return declarations;
  }

  #written(shape: Portable, checked: Shape): Code {
    return options({ kind: quoted(shape.kind), ...this.#details(shape, checked) }) ?? "{}";
  }

  #details(shape: Portable, checked: Shape): Details {
    const of = (inner: Shape): Code => this.of(inner);
    const check = (): Code => call("$.passes", this.#checks.of(checked));
    switch (shape.kind) {
      case "string": {
        const { format, ...limits } = shape.constraints ?? {};
        const isLimited = format !== undefined || Object.keys(limits).length > 0;
        return {
          constraints: format === undefined ? undefined : literal({ format }),
          check: isLimited ? check() : undefined,
        };
      }
      case "number": {
        const isLimited = Object.keys(shape.constraints ?? {}).length > 0;
        return {
          integer: flag(shape.integer),
          check: isLimited ? check() : undefined,
          reread: shape.reread && "$.reread",
        };
      }
      case "enum":
        return { values: literal(shape.values) };
      case "file":
        return { check: check() };
      case "array":
        return { item: of(shape.item), commaSeparated: flag(shape.commaSeparated) };
      case "tuple":
        return { items: array(shape.items.map(of)), rest: shape.rest && of(shape.rest) };
      case "object": {
        const { fields, rest } = shape;
        const codes = fields.map((one) =>
          options({ name: quoted(one.name), shape: of(one.shape) }),
        );
        return {
          fields: array(codes.map((code) => code ?? "{}")),
          rest: rest && options({ key: of(rest.key), value: of(rest.value) }),
        };
      }
      case "union":
      case "intersection":
        return { members: array(shape.members.map(of)) };
      case "optional":
        return {
          inner: of(shape.inner),
          default: shape.default && arrow("", literal(shape.default())),
          defers: flag(shape.defers),
        };
      default:
        return {};
    }
  }
}
