import type { Codec } from "@endpoints-ts/schema";
import { headerCodec, itemsOf, unsendable } from "./header-codec.js";

/** Names one version of a representation. */
export interface EntityTag {
  /** The text between the quotes: printable ASCII, with no space and no `"`. */
  readonly tag: string;
  /** Versions that mean the same may share a weak tag, even if their bytes differ. */
  readonly weak?: boolean;
}

const TAG = /(W\/)?"([!#-~\x80-\xff]*)"/;

const tagOf = ([, weak, tag = ""]: RegExpExecArray): EntityTag =>
  weak ? { tag, weak: true } : { tag };

export function parseTag(text: string): EntityTag | undefined {
  const match = TAG.exec(text);
  return match?.[0] === text ? tagOf(match) : undefined;
}

export function printTag({ tag, weak }: EntityTag): string {
  return typeof tag === "string" && /^[!#-~]*$/.test(tag)
    ? `${weak ? "W/" : ""}"${tag}"`
    : unsendable("An entity tag's `tag` must be printable ASCII, with no space and no quote");
}

/** `ETag`: `W/"v1"` is `{ tag: "v1", weak: true }`. */
export function entityTag(): Codec<EntityTag, unknown> {
  return headerCodec({
    expected: "a quoted entity tag",
    example: '"v1"',
    parse: parseTag,
    print: printTag,
  });
}

/** `If-Match` and `If-None-Match`: a list of tags, or `"*"` for any. */
export function entityTags(): Codec<readonly EntityTag[] | "*", unknown> {
  return headerCodec<readonly EntityTag[] | "*">({
    expected: "* or quoted entity tags",
    example: '"v1", W/"v2"',
    parse: (text) => (text === "*" ? text : itemsOf(text, TAG)?.map(tagOf)),
    print: (tags) => (tags === "*" ? tags : tags.map(printTag).join(", ")),
  });
}

/** Whether two tags promise the same bytes, as `If-Match` and `If-Range` ask. */
export function strongMatch(a: EntityTag, b: EntityTag): boolean {
  return !a.weak && !b.weak && a.tag === b.tag;
}

/** Whether two tags promise the same meaning, as `If-None-Match` asks. */
export function weakMatch(a: EntityTag, b: EntityTag): boolean {
  return a.tag === b.tag;
}
