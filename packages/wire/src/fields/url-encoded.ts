import type { Pair } from "@endpoints-ts/schema/internal";
import { platformDecoder } from "../body/charset.js";

/** The values of a query or form by name, still percent-encoded. */
export interface Pairs {
  get(name: string): readonly string[] | undefined;
  /** All of them, in the order in which they came. */
  entries(): readonly Pair[];
  /** False if no name has a bracket. */
  hasBrackets(): boolean;
  /** Whether no value needs decoding. */
  readonly isPlain?: boolean;
}

const ENCODED = /[%+]/;

/** The text of a name or value, or `undefined` if its escapes are not text in the charset. */
export function decodeComponent(raw: string, charset?: string): string | undefined {
  if (!ENCODED.test(raw)) return raw;
  const spaced = raw.replaceAll("+", " ");
  try {
    if (charset === undefined || charset === "utf-8") return decodeURIComponent(spaced);
    const decoder = platformDecoder(charset);
    return spaced.replace(/(%[\da-f]{2})+/gi, (escapes) => {
      const bytes = Uint8Array.from(escapes.slice(1).split("%"), (hex) => Number.parseInt(hex, 16));
      return decoder.decode(bytes, { stream: true }) + decoder.decode();
    });
  } catch {
    return undefined;
  }
}

function splitPairs(text: string, charset?: string): Pair[] {
  const pairs: Pair[] = [];
  for (let start = 0; start < text.length; ) {
    const ampersand = text.indexOf("&", start);
    const end = ampersand < 0 ? text.length : ampersand;
    const pair = text.slice(start, end);
    const equals = pair.indexOf("=");
    const name = decodeComponent(equals < 0 ? pair : pair.slice(0, equals), charset);
    if (name !== undefined) pairs.push([name, equals < 0 ? "" : pair.slice(equals + 1)]);
    start = end + 1;
  }
  return pairs;
}

function byName(pairs: readonly Pair[]): Map<string, string[]> {
  const values = new Map<string, string[]>();
  for (const [name, value] of pairs) {
    const earlier = values.get(name);
    if (earlier) earlier.push(value);
    else values.set(name, [value]);
  }
  return values;
}

/** Splits a query or form. Values stay encoded, so one that nobody reads cannot fail a request. */
export function parsePairs(text: string, charset?: string): Map<string, string[]> {
  return byName(splitPairs(text, charset));
}

/** Any query or form, which is split when it is first read. */
export class EncodedPairs implements Pairs {
  private all: Pair[] | undefined;
  private values: Map<string, string[]> | undefined;
  private isBracketed: boolean | undefined;

  constructor(
    protected readonly text: string,
    private readonly charset?: string,
  ) {}

  get(name: string): string[] | undefined {
    this.values ??= byName(this.entries());
    return this.values.get(name);
  }

  entries(): readonly Pair[] {
    this.all ??= splitPairs(this.text, this.charset);
    return this.all;
  }

  hasBrackets(): boolean {
    this.isBracketed ??= /\[|%5B/i.test(this.text);
    return this.isBracketed;
  }
}

/** A query with nothing encoded, as most are. Searching it for each name beats splitting it. */
class PlainPairs extends EncodedPairs {
  readonly isPlain = true;

  override get(name: string): string[] | undefined {
    const { text } = this;
    let values: string[] | undefined;
    for (let start = 0, end = 0; start < text.length; start = end + 1) {
      end = text.indexOf("&", start);
      if (end < 0) end = text.length;
      const after = start + name.length;
      if (after > end || (after < end && text[after] !== "=") || !text.startsWith(name, start))
        continue;
      // In a plain query the first equals sign ends the name, so no name can hold one.
      if (name.includes("=")) return undefined;
      const value = text.slice(after + 1, end);
      if (values) values.push(value);
      else values = [value];
    }
    return values;
  }
}

/** The query of a request target. */
export function parseQuery(url: string): Pairs {
  const mark = url.indexOf("?");
  const text = mark < 0 ? "" : url.slice(mark + 1);
  if (!/[%+\x80-\xff]/.test(text)) return new PlainPairs(text);
  // Node gives bytes that were sent without escapes as Latin-1 characters.
  return new EncodedPairs(
    text.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`),
  );
}
