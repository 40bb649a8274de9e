import type { Codec } from "@endpoints-ts/schema";
import { optional, string, xmap } from "@endpoints-ts/schema";
import { isDate } from "@endpoints-ts/schema/internal";
import {
  type EntityTag,
  entityTags,
  parseTag,
  printTag,
  strongMatch,
  weakMatch,
} from "./entity-tag.js";
import { headerCodec } from "./header-codec.js";
import { parseDate, printDate } from "./http-date.js";

/** What a conditional request asks of the resource. */
export interface Conditions {
  readonly "if-match"?: readonly EntityTag[] | "*" | undefined;
  readonly "if-none-match"?: readonly EntityTag[] | "*" | undefined;
  readonly "if-modified-since"?: Date | undefined;
  readonly "if-unmodified-since"?: Date | undefined;
}

/** The version that a resource has now. */
export interface Version {
  readonly etag?: EntityTag | undefined;
  readonly lastModified?: Date | undefined;
}

/** The four conditional headers, all optional, for a request's `addHeaders`. */
export function conditionalHeaders(): {
  readonly [Name in keyof Required<Conditions>]: Codec<Conditions[Name], unknown>;
} {
  const tags = optional(entityTags());
  // RFC 9110 has a server ignore a date that it cannot read.
  const date = optional(xmap(string(), parseDate, (value) => (value ? printDate(value) : "")));
  return {
    "if-match": tags,
    "if-none-match": tags,
    "if-modified-since": date,
    "if-unmodified-since": date,
  };
}

/** `If-Range`: the tag or the date of the version that the caller has a part of. */
export function ifRange(): Codec<EntityTag | Date, unknown> {
  return headerCodec<EntityTag | Date>({
    expected: "an HTTP date or a quoted entity tag",
    example: '"v1"',
    parse: (text) => parseTag(text) ?? parseDate(text),
    print: (value) => (isDate(value) ? printDate(value) : printTag(value)),
  });
}

function isAmong(
  tags: readonly EntityTag[] | "*",
  current: Version | undefined,
  match: typeof weakMatch,
): boolean {
  if (tags === "*") return current !== undefined;
  const etag = current?.etag;
  return etag !== undefined && tags.some((tag) => match(tag, etag));
}

/** Compares whole seconds, since the caller has seen no more. `undefined` if there is no telling. */
function hasChangedSince(
  date: Date | undefined,
  current: Version | undefined,
): boolean | undefined {
  const modified = current?.lastModified;
  return date && modified && Math.floor(+modified / 1000) > Math.floor(+date / 1000);
}

function isExpected(conditions: Conditions, current: Version | undefined): boolean {
  const tags = conditions["if-match"];
  return tags
    ? isAmong(tags, current, strongMatch)
    : !hasChangedSince(conditions["if-unmodified-since"], current);
}

/** The status that ends a conditional GET or HEAD, or `undefined` to answer in full. */
export function checkRead(conditions: Conditions, current: Version): 304 | 412 | undefined {
  if (!isExpected(conditions, current)) return 412;
  const tags = conditions["if-none-match"];
  const isCached = tags
    ? isAmong(tags, current, weakMatch)
    : hasChangedSince(conditions["if-modified-since"], current) === false;
  return isCached ? 304 : undefined;
}

/** 412 if a write must not go ahead. `current` is `undefined` while the resource does not exist. */
export function checkWrite(conditions: Conditions, current: Version | undefined): 412 | undefined {
  const isUnwanted = isAmong(conditions["if-none-match"] ?? [], current, weakMatch);
  return isUnwanted || !isExpected(conditions, current) ? 412 : undefined;
}
