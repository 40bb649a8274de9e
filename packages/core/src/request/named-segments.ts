import type { AnySchema, Received, SchemaProps, Sent } from "@endpoints-ts/schema";
import type { Mapping } from "../model/mapping.js";
import type { Part } from "../model/part.js";
import type { Slots } from "../model/slots.js";
import { segment } from "./segment.js";

/** The one slot of named segments that follow each other. `F` has their codecs by name. */
export interface ParamsSlot<F> {
  readonly "~params": F;
  readonly "~sent": { -readonly [K in keyof F]: F[K] extends AnySchema ? Sent<F[K]> : never };
  readonly "~received": {
    -readonly [K in keyof F]: F[K] extends AnySchema ? Received<F[K]> : never;
  };
}

interface AnyParams {
  readonly "~params": unknown;
}

/** Stands in the place of a path or an endpoint that has two segments of one name. */
export interface NamedTwice<Name> {
  readonly "two segments have this name; rename one": Name;
}

// An object and not a tuple, so that the compiler decides at once when one side is generic and the
// other has no named segments.
/** The slots of two paths in a row. Named segments where they meet share a slot. */
export type Joined<L extends Slots, R extends Slots> = { l: L; r: R } extends {
  l: [...infer Before, { "~params": infer A }];
  r: [{ "~params": infer B }, ...infer After];
}
  ? // A slot of type `any` matches too.
    unknown extends A | B
    ? [...L, ...R]
    : [...Before, params: ParamsSlot<A & B>, ...After]
  : [...L, ...R];

/** The codecs of all the named segments among some slots, or `unknown` where there are none. */
export type NamedIn<T> = T extends [infer First, ...infer Rest]
  ? (0 extends 1 & First ? unknown : First extends AnyParams ? First["~params"] : unknown) &
      NamedIn<Rest>
  : unknown;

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
  if (!entry || other) throw new TypeError("A named segment is a record of one codec");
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
