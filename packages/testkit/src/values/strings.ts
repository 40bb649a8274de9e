import type { StringShape } from "@endpoints-ts/schema/shape";
import type { Arbitrary } from "fast-check";
import * as fc from "fast-check";
import { draw } from "./draw.js";
import { formatted } from "./formats.js";
import { plausibleText, usualFormat } from "./plausible.js";
import { sift } from "./sift.js";

/** What kind of values to make. */
export interface Style {
  readonly plausible: boolean;
  /** Keeps to what a header can hold. */
  readonly ascii: boolean;
}

// What URLs, forms, JSON and UTF-16 each treat specially.
const AWKWARD = " /+%&=?#,;\"'\\.";
const BEYOND_ASCII = "\n\r\téß中😀";

/** Any text, rich in the characters that need escaping somewhere. */
export function anyText(
  ascii: boolean,
  minLength = 0,
  maxLength: number = Infinity,
): Arbitrary<string> {
  const unit = fc.oneof(
    { weight: 8, arbitrary: fc.constantFrom(..."abcdefghijklmnopqrstuvwxyzABCXYZ0123456789-_") },
    { weight: 1, arbitrary: fc.integer({ min: 33, max: 126 }).map((n) => String.fromCharCode(n)) },
    { weight: 3, arbitrary: fc.constantFrom(...(ascii ? AWKWARD : AWKWARD + BEYOND_ASCII)) },
  );
  const longest = Math.min(maxLength, minLength + 24);
  return fc.array(unit, { minLength, maxLength: longest }).map((units) => units.join(""));
}

/** Text that parses as something, which is what an opaque codec most often asks for. */
function parsable(): Arbitrary<string> {
  const formats = ["uuid", "date-time", "date", "email", "uri"];
  return fc.oneof(
    fc.integer({ min: -100, max: 1000 }).map(String),
    fc.constantFrom("true", "false", "1.5", "{}"),
    fc.oneof(...formats.flatMap((format) => formatted(format, true) ?? [])),
  );
}

function compile(pattern: string): RegExp {
  try {
    return new RegExp(pattern, "u");
  } catch {
    return new RegExp(pattern);
  }
}

/** fast-check knows no lookaround and no word boundary, so those are left to the sieve. */
function matching(pattern: string, minLength: number): Arbitrary<string>[] {
  const loose = pattern.replace(
    /(\\[^bB]|\[(?:\\.|[^\]\\])*\])|\\[bB]|\(\?<?[=!](?:\\.|\[(?:\\.|[^\]\\])*\]|[^()\\[]|\([^()]*\))*\)/g,
    "$1",
  );
  const size = minLength > 80 ? "large" : minLength > 8 ? "medium" : "small";
  try {
    return [fc.stringMatching(compile(loose), { size })];
  } catch {
    return [];
  }
}

/** Strings that keep a shape's constraints. `noun` is what the field is called. */
export function strings(shape: StringShape, style: Style, noun: string): Arbitrary<string> {
  const { minLength = 0, maxLength = Infinity, pattern, format } = shape.constraints ?? {};
  const expression = pattern === undefined ? undefined : compile(pattern);
  const fits = (text: string): boolean => {
    const { length } = [...text];
    if (length < minLength || length > maxLength || /\p{Cs}/u.test(text)) return false;
    return expression?.test(text) !== false && shape.check?.(text) === undefined;
  };
  const oftenFits = (source: Arbitrary<string> | undefined): source is Arbitrary<string> =>
    source !== undefined && draw(source, 0, 20).filter(fits).length >= 2;
  const what = `a string with ${JSON.stringify(shape.constraints ?? {})}`;

  const preferred = [formatted(format ?? "", style.plausible)];
  if (style.plausible)
    preferred.push(formatted(usualFormat(noun) ?? "", true), plausibleText(noun));
  const best = preferred.find(oftenFits);
  if (best) return sift(best, fits, what);

  const free = fc.oneof(
    { weight: 6, arbitrary: anyText(style.ascii, minLength, maxLength) },
    { weight: 1, arbitrary: parsable() },
  );
  // The length is left to the sieve, since fast-check's own filter for it never gives up.
  const matched = pattern === undefined ? [] : matching(pattern, minLength);
  const sources = matched.length === 0 || oftenFits(free) ? [free, ...matched] : matched;
  const cut = (text: string): string =>
    fits(text) ? text : [...text].slice(0, maxLength).join("");
  return sift(fc.oneof(...sources).map(cut), fits, what);
}
