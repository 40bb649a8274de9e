import type { SchemaProps } from "@endpoints-ts/schema";
import { describe, type HasParts, partMethods, partsFrom } from "../model/describe.js";
import type { FieldsInput } from "../model/fields.js";
import type { Validated } from "../model/mapping.js";
import type { Part } from "../model/part.js";
import type { Description, ReceivedValue, SentValue, SlotOf, Slots } from "../model/slots.js";
import {
  type AfterNamed,
  appendPart,
  type Joined,
  type NamedIn,
  type NamedSlot,
  type NamedTwice,
  namedSegment,
} from "./named-segments.js";
import type { QueryInput, QuerySlots } from "./query-string.js";

/** A path with query parameters. */
export interface Url<out T extends Slots> extends Description<"url", T> {
  readonly parts: readonly Part[];
  /** Adds query parameters: a record of schemas or an object schema as one slot, or those made by `qs`. */
  query<Q extends QueryInput>(parameters: Q): Url<[...T, ...QuerySlots<Q>]>;
  /** Carries one value of your own: `f` makes it on arrival and `g` takes it apart for sending. */
  xmap<B>(f: (value: ReceivedValue<T>) => B, g: (value: B) => SentValue<T>): Url<[url: B]>;
  /** Like `xmap`, but `f` may refuse the value with a `Left` of messages. */
  xmapPartial<B>(
    f: (value: ReceivedValue<T>) => Validated<B>,
    g: (value: B) => SentValue<T>,
  ): Url<[url: B]>;
}

/** The path of a URL. Pass it to `path` again to make a longer one. */
export interface Path<out T extends Slots> extends Description<"path", T> {
  readonly parts: readonly Part[];
  /** Adds query parameters: a record of schemas or an object schema as one slot, or those made by `qs`. */
  query<Q extends QueryInput>(parameters: Q): Url<[...T, ...QuerySlots<Q>]>;
  /** Carries one value of your own: `f` makes it on arrival and `g` takes it apart for sending. */
  xmap<B>(f: (value: ReceivedValue<T>) => B, g: (value: B) => SentValue<T>): Path<[path: B]>;
  /** Like `xmap`, but `f` may refuse the value with a `Left` of messages. */
  xmapPartial<B>(
    f: (value: ReceivedValue<T>) => Validated<B>,
    g: (value: B) => SentValue<T>,
  ): Path<[path: B]>;
}

/** A path with named segments. */
export interface NamedPath<out T extends Slots> extends Path<T> {
  /** For the type checker only: absent at run time. */
  readonly "~named": true;
}

/** A path, with or without query parameters. */
export interface PathOrUrl<T extends Slots> extends Description<"path" | "url", T>, HasParts {}

interface TypedPiece extends Description<"segment" | "path", Slots>, HasParts {}

interface PositionalPiece extends TypedPiece {
  readonly "~named"?: undefined;
}

type NamedAs<Name, Slot> = Name extends string ? NamedSlot<Name, Slot> : never;

type NamedBy<Piece> = Piece extends TypedPiece
  ? NamedIn<Piece["~slots"]>
  : Piece extends SchemaProps
    ? NamedAs<keyof Piece, SlotOf<Piece[keyof Piece]>>
    : never;

/** Goes from the last piece to the first, so that each only has to look at the slot after it. */
type NamedPathOf<Pieces, T extends Slots = [], Names = never> = Pieces extends [
  ...infer Rest,
  infer Last,
]
  ? Last extends string
    ? NamedPathOf<Rest, T, Names>
    : Names & NamedBy<Last>["name"] extends never
      ? NamedPathOf<
          Rest,
          Last extends TypedPiece ? Joined<Last["~slots"], T> : AfterNamed<NamedBy<Last>, T>,
          Names | NamedBy<Last>["name"]
        >
      : NamedTwice<Names & NamedBy<Last>["name"]>
  : NamedPath<T>;

type PathSlots<Pieces> = Pieces extends [infer First, ...infer Rest]
  ? First extends TypedPiece
    ? [...First["~slots"], ...PathSlots<Rest>]
    : PathSlots<Rest>
  : [];

const urlMethods = (): object => ({
  ...partMethods,
  query(this: HasParts, given: HasParts | FieldsInput): unknown {
    const parts = [...this.parts, ...partsFrom("query", given)];
    return describe(Object.getPrototypeOf(this), { kind: "url", parts });
  },
});

function literals(text: string): Part[] {
  return text
    .replace(/^\//, "")
    .split("/")
    .map((piece) => ({ kind: "literal", text: piece }));
}

/**
 * A path made of literal text, segments and other paths. A record of one codec is a named segment,
 * and those that follow each other are one argument, `params`.
 *
 * @example
 * const book = path("shelves", { shelf: s.string() }, "books", { id: s.int() });
 * const reviews = path(book, "reviews");
 */
export function path<Pieces extends (string | TypedPiece | SchemaProps)[]>(
  ...pieces: Pieces
): Pieces extends (string | PositionalPiece)[] ? Path<PathSlots<Pieces>> : NamedPathOf<Pieces>;
export function path(...pieces: (string | HasParts | SchemaProps)[]): unknown {
  const partsOf = (piece: string | HasParts | SchemaProps): readonly Part[] => {
    if (typeof piece === "string") return literals(piece);
    return Array.isArray(piece?.parts) ? piece.parts : [namedSegment(piece as SchemaProps)];
  };
  const parts = pieces.flatMap(partsOf).reduce(appendPart, []);
  return describe(urlMethods(), { kind: "path", parts });
}
