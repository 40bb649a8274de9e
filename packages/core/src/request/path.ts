import { describe, type HasParts, partMethods, partsFrom } from "../model/describe.js";
import type { Fields } from "../model/fields.js";
import type { Validated } from "../model/mapping.js";
import type { Part } from "../model/part.js";
import type { Description, ReceivedValue, SentValue, Slots } from "../model/slots.js";
import type { QueryInput, QuerySlots } from "./query-string.js";

/** A path with query parameters. */
export interface Url<out T extends Slots> extends Description<"url", T> {
  readonly parts: readonly Part[];
  /** Adds query parameters: a record of codecs as one slot, or those made by `qs`. */
  query<Q extends QueryInput>(parameters: Q): Url<[...T, ...QuerySlots<Q>]>;
  /** Carries one value of your own: `f` makes it on arrival and `g` takes it apart for sending. */
  xmap<B>(f: (value: ReceivedValue<T>) => B, g: (value: B) => SentValue<T>): Url<[B]>;
  /** Like `xmap`, but `f` may refuse the value with a `Left` of messages. */
  xmapPartial<B>(
    f: (value: ReceivedValue<T>) => Validated<B>,
    g: (value: B) => SentValue<T>,
  ): Url<[B]>;
}

/** The path of a URL. Pass it to `path` again to make a longer one. */
export interface Path<out T extends Slots> extends Description<"path", T> {
  readonly parts: readonly Part[];
  /** Adds query parameters: a record of codecs as one slot, or those made by `qs`. */
  query<Q extends QueryInput>(parameters: Q): Url<[...T, ...QuerySlots<Q>]>;
  /** Carries one value of your own: `f` makes it on arrival and `g` takes it apart for sending. */
  xmap<B>(f: (value: ReceivedValue<T>) => B, g: (value: B) => SentValue<T>): Path<[B]>;
  /** Like `xmap`, but `f` may refuse the value with a `Left` of messages. */
  xmapPartial<B>(
    f: (value: ReceivedValue<T>) => Validated<B>,
    g: (value: B) => SentValue<T>,
  ): Path<[B]>;
}

/** A path, with or without query parameters. */
export interface PathOrUrl<T extends Slots> extends Description<"path" | "url", T>, HasParts {}

interface TypedPiece extends Description<"segment" | "path", Slots>, HasParts {}

type PathSlots<Pieces> = Pieces extends [infer First, ...infer Rest]
  ? First extends TypedPiece
    ? [...First["~slots"], ...PathSlots<Rest>]
    : PathSlots<Rest>
  : [];

const urlMethods = (): object => ({
  ...partMethods,
  query(this: HasParts, given: HasParts | Fields): unknown {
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
 * A path made of literal text, segments and other paths.
 *
 * @example
 * const book = path("books", segment("id", s.int()));
 * const reviews = path(book, "reviews");
 */
export function path<Pieces extends (string | TypedPiece)[]>(
  ...pieces: Pieces
): Path<PathSlots<Pieces>> {
  const parts = pieces.flatMap((piece) =>
    typeof piece === "string" ? literals(piece) : piece.parts,
  );
  return describe(urlMethods(), { kind: "path", parts });
}
