import { hidesItsWire } from "../shape/foreign.js";
import { discriminatorOf, someShape } from "../shape/inspect.js";
import { unionShape } from "../shape/read-shape.js";
import type { Literal, Shape, UnionShape } from "../shape/shape.js";
import { lazyShape, shapeOf } from "../shape/shape-of.js";
import { nameOf } from "../standard/standard.js";
import type {
  AnyCodec,
  AnySchema,
  Codec,
  Received,
  SchemaOver,
  Sent,
  StandardSchema,
  TwoViewSchema,
} from "../types.js";
import { codecOf } from "./codec.js";

/** One of a list of strings, numbers or booleans, or a member of a TypeScript enum. */
export function enumeration<const Values extends readonly Literal[]>(
  values: Values,
): Codec<Values[number]>;
export function enumeration<Enum extends Readonly<Record<string, string | number>>>(
  members: Enum,
): Codec<Enum[keyof Enum]>;
export function enumeration(source: object): AnyCodec {
  const byName = new Map<unknown, Literal>(Object.entries(source));
  // A numeric enum also maps each number back to its name.
  const isReverse = ([key, value]: [unknown, Literal]): boolean =>
    !Array.isArray(source) &&
    typeof byName.get(value) === "number" &&
    `${byName.get(value)}` === key;
  const values = [...new Set([...byName].filter((e) => !isReverse(e)).map(([, value]) => value))];
  if (!values.length) throw new TypeError("An enumeration needs at least one value");
  // As a `t.keyof`, it makes `t.record` ask for every key, as that codec's type promises.
  const asKeyof = values.every((value) => typeof value === "string") && {
    _tag: "KeyofType",
    keys: Object.fromEntries(values.map((value) => [value, null])),
  };
  const name = values.map((value) => JSON.stringify(value)).join(" | ");
  return codecOf(name, { kind: "enum", values }, { ...asKeyof });
}

/**
 * Strings or numbers of which the list is those known today. Any other of their type is accepted
 * too, so that a member that the other side has added breaks nothing.
 */
export function openEnumeration<const Values extends readonly string[] | readonly number[]>(
  values: Values,
): Codec<Values[number] | (Values[number] extends string ? string & {} : number & {})> {
  const known = enumeration(values);
  const other: Shape =
    typeof values[0] === "string"
      ? { kind: "string" }
      : { kind: "number", integer: values.every(Number.isInteger) };
  return codecOf(`(${known.name} | ${other.kind})`, {
    kind: "union",
    members: [shapeOf(known), other],
  });
}

/** Any of the members. Of those that accept a value, the first that keeps most of it is used. */
export function union<const Members extends readonly AnySchema[]>(
  members: Members,
): SchemaOver<Members[number], Received<Members[number]>, SentByAny<Members[number]>> {
  return codecOf(unionName(members), unionShape(members.map(shapeOf)));
}

/** The sent view of each of several codecs. */
export type SentByAny<C> = C extends AnySchema ? Sent<C> : never;

/** Objects that are told apart by the field `tag`, which each declares with literals of its own. */
export function taggedUnion<const Members extends readonly AnySchema[]>(
  tag: string,
  members: Members,
): SchemaOver<Members[number], Received<Members[number]>, SentByAny<Members[number]>> {
  const shape: UnionShape = { kind: "union", members: members.map(shapeOf), tag };
  // A recursive member may not be defined yet, so it cannot be looked into.
  const mayRecurse = (part: Shape): boolean => part.kind === "lazy" || hidesItsWire(part);
  if (!someShape(shape, mayRecurse) && !discriminatorOf(shape)) {
    throw new TypeError(
      `Each member of ${unionName(members)} needs a required field ${JSON.stringify(tag)} with literals that no other member has`,
    );
  }
  return codecOf(unionName(members), shape);
}

/**
 * A codec that refers to itself, or to one defined later. Documents use `name` for it. State the
 * type, and the sent type too if it differs: `const Tree: Codec<Tree, unknown> = lazy(...)`.
 */
export function lazy<A, S = A>(
  name: string,
  define: () => { readonly _A: A; readonly name: string } | StandardSchema<unknown, A>,
): TwoViewSchema<A, S> {
  return codecOf(name, lazyShape(name, define));
}

function unionName(members: readonly AnySchema[]): string {
  return `(${members.map((member) => nameOf(member)).join(" | ")})`;
}
