import type { Issue } from "@endpoints-ts/core";
import type { AnyCodec } from "@endpoints-ts/schema";
import {
  bracketStyle,
  Invalid,
  outlineOf,
  type Pair,
  type Sibling,
  type StyleCode,
} from "@endpoints-ts/schema/internal";
import { shapeOf } from "@endpoints-ts/schema/shape";
import { parseJson } from "../body/json.js";
import type { WireConfig } from "../config.js";
import { type IssueLocation, report, UnreadableError, unwrap } from "../errors/issues.js";
import { canRepeat, type FieldReader, fieldReader, limitsAt } from "./reader.js";
import { repeatableReader } from "./repeatable-reader.js";
import { decodeComponent, type Pairs } from "./url-encoded.js";

/** Undoes the escapes of one text, or gives `undefined` if they are not valid. */
export type Unescape = (encoded: string) => string | undefined;

export function reportEncoding(issues: Issue[], location: IssueLocation): undefined {
  return report(issues, location, "encoding", "is not valid percent-encoded UTF-8");
}

/** Reads a field from the values under its name, which are still escaped. */
export function encodedReader(
  codec: AnyCodec,
  location: IssueLocation,
  config: WireConfig,
  read: FieldReader = fieldReader(codec, location, config),
): (values: readonly string[], issues: Issue[], decode: Unescape) => unknown {
  const { list } = outlineOf(codec);
  const isJoined = list === "comma" || (list && !canRepeat(location));
  return (values, issues, decode) => {
    // Beside a bare comma an escaped one is data. With none, the sender may have escaped them all.
    const texts = values.map((value) =>
      isJoined && value.includes(",") ? value.split(",").map(decode) : decode(value),
    );
    return (isJoined ? texts.flat() : texts).includes(undefined)
      ? reportEncoding(issues, location)
      : read(texts, issues);
  };
}

/** Reads a field in a style, from all the pairs of its place. */
export function styledReader(
  style: StyleCode,
  codec: AnyCodec,
  location: IssueLocation,
  config: WireConfig,
  siblings: readonly Sibling[],
): (pairs: readonly Pair[], issues: Issue[], decode?: Unescape) => unknown {
  const read = style.pairReader(
    codec,
    location,
    config.engine,
    limitsAt(location, config),
    siblings,
  );
  const { reread } = outlineOf(codec);
  return (pairs, issues, decode) => {
    try {
      const value = read(pairs, { decode, parseJson: (text) => parseJson(text, config, reread) });
      return unwrap(value, location, issues);
    } catch (error) {
      if (!(error instanceof UnreadableError)) throw error;
      return unwrap(new Invalid(error.issues), location, issues);
    }
  };
}

/** Reads the field that a location names from a query or form. */
export function pairReader(
  codec: AnyCodec,
  location: IssueLocation,
  config: WireConfig,
  siblings: readonly Sibling[],
): (pairs: Pairs, issues: Issue[], charset?: string) => unknown {
  const { style, list, types } = outlineOf(codec);
  const inStyle = (code: StyleCode): ReturnType<typeof pairReader> => {
    const read = styledReader(code, codec, location, config, siblings);
    return (pairs, issues, charset) =>
      read(pairs.entries(), issues, (text) => decodeComponent(text, charset));
  };
  if (style) return inStyle(style as StyleCode);

  const name = String(location.path[0]);
  const stem = `${name}[`;
  const readPlain = repeatableReader(codec, location, config);
  const readEncoded = encodedReader(codec, location, config, readPlain);
  // A list or an object is read from brackets too, whatever our own client writes.
  const mayNest = list || types.has("json");
  const isBracketed = ([key]: Pair): boolean =>
    key.startsWith(stem) && !siblings.some((other) => other.name === key);
  let readBrackets: ReturnType<typeof pairReader> | undefined;
  return (pairs, issues, charset) => {
    if (mayNest && pairs.hasBrackets() && pairs.entries().some(isBracketed)) {
      readBrackets ??= inStyle(bracketStyle(shapeOf));
      return readBrackets(pairs, issues, charset);
    }
    const raw = pairs.get(name);
    if (raw === undefined || pairs.isPlain) return readPlain(raw, issues);
    return readEncoded(raw, issues, (text) => decodeComponent(text, charset));
  };
}
