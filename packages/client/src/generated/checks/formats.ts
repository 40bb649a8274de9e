import {
  base64Shape,
  bigintShape,
  dateShape,
  dateTimeShape,
  durationShape,
  emailShape,
  hasTag,
  localDateTimeShape,
  mapShape,
  optionShape,
  unmet,
  urlShape,
  uuidShape,
} from "@endpoints-ts/schema/internal";
import type { ConversionShape, StringShape } from "@endpoints-ts/schema/shape";
import { type Check, isRefused, mismatch } from "./check.js";
import { text } from "./scalars.js";

// Each of these takes its rule and its words from the codec of the same name.

const formatted = ({ expected = "a string", check }: StringShape): Check => text(expected, check);

/** `inner` on the wire, and another type in the program. */
export function converted(
  inner: Check,
  { decode, encode }: Pick<ConversionShape, "decode" | "encode">,
): Check {
  return {
    expected: inner.expected,
    take(value, run, depth) {
      // What does not fit is not converted.
      if (run.instead) return run.instead(inner, value, run, depth);
      if (!run.outbound) {
        const result = inner.take(value, run, depth);
        return isRefused(result) ? result : decode(result);
      }
      const isMissing = value === undefined && isRefused(inner.take(value, run, depth));
      const json = isMissing ? mismatch(inner, value) : encode(value);
      return isRefused(json) ? json : inner.take(json, run, depth);
    },
  };
}

// The inner shape of each of these is a string.
const parsed = (shape: ConversionShape): Check =>
  converted(formatted(shape.inner as StringShape), shape);

/** A UUID. */
export const uuid = (): Check => formatted(uuidShape());
/** An email address. */
export const email = (): Check => formatted(emailShape());
/** An absolute URL. */
export const url = (): Check => formatted(urlShape());
/** A calendar day, which stays a string. */
export const date = (): Check => formatted(dateShape());
/** A day and a time with no offset, which stays a string. */
export const localDateTime = (): Check => formatted(localDateTimeShape());
/** An ISO 8601 duration, which stays a string. */
export const duration = (): Check => formatted(durationShape());
/** A `Date`, which travels as RFC 3339 text. */
export const dateTime = (): Check => parsed(dateTimeShape());
/** A bigint, which travels as a string of digits. */
export const bigint = (): Check => parsed(bigintShape());
/** Bytes, which travel as base64. */
export const base64 = (): Check => parsed(base64Shape());

/** An `Option`, which travels as its value or else as nothing or null. */
export const option = (inner: Check): Check => converted(inner, optionShape({ kind: "any" }));

/** A `Map`, which travels as a JSON object. */
export const map = (inner: Check): Check => converted(inner, mapShape({ kind: "any" }));

function collection(
  inner: Check,
  Collection: new (items: never) => Set<unknown> | Map<unknown, unknown>,
): Check {
  return converted(inner, {
    decode(given) {
      // The inner check has made sure of an array.
      const made = new Collection(given as never);
      return made.size < (given as unknown[]).length ? unmet("no item twice", given) : made;
    },
    encode: (value) =>
      hasTag(value, Collection.name)
        ? [...(value as Iterable<unknown>)]
        : unmet(`a ${Collection.name}`, value, "type"),
  });
}

/** A `Set`, which travels as an array. */
export const set = (inner: Check): Check => collection(inner, Set);

/** A `Map` whose keys are not strings, which travels as an array of pairs. */
export const entries = (inner: Check): Check => collection(inner, Map);
