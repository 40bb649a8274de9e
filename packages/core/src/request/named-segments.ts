import type { SchemaProps } from "@endpoints-ts/schema";
import type { Mapping } from "../model/mapping.js";
import type { Part } from "../model/part.js";
import type { ReceivedSlot, SentSlot, Slots } from "../model/slots.js";
import { segment } from "./segment.js";

/** A segment with a name. Segments of one name and type share it, so the compiler works once. */
export interface NamedSlot<out Name, out Slot> {
  readonly name: Name;
  readonly slot: Slot;
}

export type AnyNamed = NamedSlot<string, unknown>;

/** The one slot of named segments that follow each other. `Named` is their union. */
export interface ParamsSlot<Named extends AnyNamed> {
  readonly "~params": Named;
  readonly "~sent": { [N in Named as N["name"]]: SentSlot<N["slot"]> };
  readonly "~received": { [N in Named as N["name"]]: ReceivedSlot<N["slot"]> };
}

/** Stands in the place of a path or an endpoint that has two segments of one name. */
export interface NamedTwice<Name> {
  readonly "two segments have this name; rename one": Name;
}

/** The named segments of one slot, or `never`. The second test is for a slot of type `any`. */
export type NamedOf<Slot> = Slot extends { readonly "~params": infer Named extends AnyNamed }
  ? string extends Named["name"]
    ? never
    : Named
  : never;

/** The named segments among some slots, as a union. */
export type NamedIn<T extends Slots> = unknown extends T[number]
  ? { [K in keyof T]: NamedOf<T[K]> }[number]
  : NamedOf<T[number]>;

/** Slots with named segments before them, which join the first slot if that has names too. */
export type AfterNamed<Named extends AnyNamed, T extends Slots> = [Named] extends [never]
  ? T
  : [NamedOf<T[0]>] extends [never]
    ? [params: ParamsSlot<Named>, ...T]
    : WithParams<Named | NamedOf<T[0]>, T>;

type WithParams<Named extends AnyNamed, T> = T extends [unknown, ...infer Rest]
  ? [params: ParamsSlot<Named>, ...Rest]
  : never;

/** The slots of two paths in a row. Named segments where they meet share a slot. */
export type Joined<L extends Slots, R extends Slots> = L extends [...infer Before, infer Last]
  ? [NamedOf<Last>] extends [never]
    ? [...L, ...R]
    : [...Before, ...AfterNamed<NamedOf<Last>, R>]
  : [...L, ...R];

type ParamsPart = Extract<Part, { kind: "mapped" }> & { readonly names: readonly string[] };

/** A mapping over plain segments, so an interpreter needs to know nothing new. */
function paramsPart(parts: readonly Part[], names: readonly string[]): ParamsPart {
  const isOne = names.length === 1;
  const mapping: Mapping = {
    decode(inner) {
      const right: Record<string, unknown> = {};
      names.forEach((name, at) => {
        right[name] = isOne ? inner : (inner as unknown[])[at];
      });
      return { _tag: "Right", right };
    },
    encode(outer) {
      const values = names.map((name) => (outer as Record<string, unknown> | undefined)?.[name]);
      return isOne ? values[0] : values;
    },
  };
  return { kind: "mapped", parts, mapping, names };
}

/** The part of `{ id: codec }` in a path. */
export function namedSegment(record: SchemaProps): Part {
  const [entry, other] = Object.entries(record ?? {});
  if (!entry || other)
    throw new TypeError("A named segment is a record of one schema: { id: schema }");
  return paramsPart(segment(...entry).parts, [entry[0]]);
}

/** Adds a part to a path. Named segments with only literal text between them share a slot. */
export function appendPart(parts: readonly Part[], part: Part): readonly Part[] {
  const at = parts.findLastIndex(({ kind }) => kind !== "literal");
  const [last, next] = [parts[at], part] as Partial<ParamsPart>[];
  if (!last?.names || !next?.names) return [...parts, part];
  const inner = [last.parts ?? [], parts.slice(at + 1), next.parts ?? []].flat();
  return [...parts.slice(0, at), paramsPart(inner, [...last.names, ...next.names])];
}
