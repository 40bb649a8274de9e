import {
  type ArrayShape,
  type ObjectShape,
  type Shape,
  stringifyJson,
} from "@endpoints-ts/schema/shape";
import type { Arbitrary } from "fast-check";
import * as fc from "fast-check";
import { heightOf } from "./heights.js";
import { nounOf } from "./plausible.js";
import { sift } from "./sift.js";

/** What a container needs from the generator. */
export interface Inside {
  /** The values of a part, which takes the container's noun unless it has a name of its own. */
  readonly values: (shape: Shape, noun?: string) => Arbitrary<unknown>;
  /** How many items to add to the fewest that are allowed. */
  readonly room: number;
  readonly plausible: boolean;
}

/** A place that cannot be left empty. What would be absent there can only be null. */
const present = (values: Arbitrary<unknown>): Arbitrary<unknown> =>
  sift(values, (value) => value !== undefined, "an item that is not undefined");

export function arrays(shape: ArrayShape, inside: Inside): Arbitrary<unknown[]> {
  const { minItems = 0, maxItems = Infinity, uniqueItems } = shape.constraints ?? {};
  const room = heightOf(shape.item) === Infinity ? 0 : inside.room;
  const maxLength = Math.min(maxItems, minItems + room);
  if (maxLength === 0) return fc.constant(0).map(() => []);
  const minLength = Math.max(minItems, inside.plausible ? 1 : 0);
  const item = present(inside.values(shape.item));
  if (!uniqueItems) return fc.array(item, { minLength, maxLength, size: "max" });
  const distinct = (items: unknown[]): unknown[] => {
    const keyOf = (each: unknown): unknown => (each instanceof Blob ? each : stringifyJson(each));
    return [...new Map(items.map((each) => [keyOf(each), each])).values()].slice(0, maxLength);
  };
  // Drawing more than is needed makes up for the repeats.
  const drawn = fc.array(item, { minLength, maxLength: maxLength + 4 * minItems, size: "max" });
  const what = `an array of ${minItems} different items`;
  return sift(drawn.map(distinct), (items) => items.length >= minItems, what);
}

export function tuples(items: readonly Shape[], inside: Inside): Arbitrary<unknown[]> {
  const trimmed = fc
    .tuple(...items.map((item) => inside.values(item)))
    .map((all) => all.slice(0, all.findLastIndex((value) => value !== undefined) + 1));
  return sift(trimmed, (all) => !all.includes(undefined), "a tuple without gaps");
}

export function objects({ fields, rest }: ObjectShape, inside: Inside): Arbitrary<object> {
  const own = fields.map(({ name, shape }) =>
    inside.values(shape, nounOf(name)).map((value) => [name, value] as const),
  );
  const hasOthers = rest && inside.room > 0 && heightOf(rest.value) + heightOf(rest.key) < Infinity;
  const others = hasOthers
    ? fc.array(fc.tuple(inside.values(rest.key, "").map(String), inside.values(rest.value)), {
        minLength: inside.plausible && fields.length === 0 ? 1 : 0,
        maxLength: inside.room,
      })
    : fc.constant([]);
  const isFree = (key: string): boolean => !fields.some(({ name }) => name === key);
  return fc
    .tuple(fc.tuple(...own), others)
    .map(([named, more]) =>
      Object.fromEntries(
        [...named, ...more.filter(([key]) => isFree(key))].filter(([, v]) => v !== undefined),
      ),
    );
}
