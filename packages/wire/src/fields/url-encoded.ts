import type { Issue } from "@endpoints-ts/core";
import type { AnyCodec } from "@endpoints-ts/schema";
import { platformDecoder } from "../body/charset.js";
import type { WireConfig } from "../config.js";
import { type IssueLocation, report } from "../errors/issues.js";
import { repeatableReader } from "./repeatable-reader.js";

/** The values of a query or form by name, still percent-encoded. */
export interface Pairs {
  get(name: string): readonly string[] | undefined;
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

/** Splits a query or form. Values stay encoded, so one that nobody reads cannot fail a request. */
export function parsePairs(text: string, charset?: string): Map<string, string[]> {
  const pairs = new Map<string, string[]>();
  for (let start = 0; start < text.length; ) {
    const ampersand = text.indexOf("&", start);
    const end = ampersand < 0 ? text.length : ampersand;
    const pair = text.slice(start, end);
    const equals = pair.indexOf("=");
    const name = decodeComponent(equals < 0 ? pair : pair.slice(0, equals), charset);
    if (name !== undefined) {
      const value = equals < 0 ? "" : pair.slice(equals + 1);
      const earlier = pairs.get(name);
      if (earlier) earlier.push(value);
      else pairs.set(name, [value]);
    }
    start = end + 1;
  }
  return pairs;
}

/** A query with nothing encoded, as most are. Searching it for each name beats splitting it. */
class PlainPairs implements Pairs {
  readonly isPlain = true;

  constructor(private readonly text: string) {}

  get(name: string): string[] | undefined {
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
  return parsePairs(text.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`));
}

export function reportEncoding(issues: Issue[], location: IssueLocation): undefined {
  return report(issues, location, "encoding", "is not valid percent-encoded UTF-8");
}

/** Reads the field that a location names from a query or form. */
export function pairReader(
  codec: AnyCodec,
  location: IssueLocation,
  config: WireConfig,
): (pairs: Pairs, issues: Issue[], charset?: string) => unknown {
  const read = repeatableReader(codec, location, config);
  const name = String(location.path[0]);
  return (pairs, issues, charset) => {
    const raw = pairs.get(name);
    if (raw === undefined || pairs.isPlain) {
      return read(raw, issues);
    }
    const texts = raw.map((value) => decodeComponent(value, charset));
    return texts.includes(undefined) ? reportEncoding(issues, location) : read(texts, issues);
  };
}
