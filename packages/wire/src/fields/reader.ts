import type { Issue } from "@endpoints-ts/core";
import type { AnyCodec } from "@endpoints-ts/schema";
import { Invalid, type Outline, type StyleCode, scalarReader } from "@endpoints-ts/schema/internal";
import { parseJson } from "../body/json.js";
import type { WireConfig } from "../config.js";
import { type IssueLocation, UnreadableError, unwrap } from "../errors/issues.js";

/** Only a query and a form can repeat a name. Elsewhere a list is joined by commas. */
export const canRepeat = ({ place }: IssueLocation): boolean =>
  place === "query" || place === "body";

/** Limits under which a value that may be a credential is never repeated. */
export function limitsAt(
  { place, path }: IssueLocation,
  { limits }: WireConfig,
): WireConfig["limits"] {
  const isCredential =
    place === "cookie" || /^(proxy-)?authorization$|^cookie$/i.test(`${path[0]}`);
  return isCredential ? { ...limits, echo: 0 } : limits;
}

export function textReader(outline: Outline, config: WireConfig): (text: string) => unknown {
  return (config.scalarReader ?? scalarReader)(outline, (text) =>
    parseJson(text, config, outline.reread),
  );
}

/** Reads a field from what was given under its name: texts, lists of them, or an upload's files. */
export type FieldReader = (given: readonly unknown[] | undefined, issues: Issue[]) => unknown;

export function fieldReader(
  codec: AnyCodec,
  location: IssueLocation,
  config: WireConfig,
): FieldReader {
  const outline = config.engine.outline(codec);
  const limits = limitsAt(location, config);
  if (outline.style)
    return (outline.style as StyleCode).fieldReader(codec, location, config.engine, limits);
  const decode = config.engine.decoder(codec, limits);
  const readText = textReader(outline, config);
  const readItem = (item: unknown): unknown => (typeof item === "string" ? readText(item) : item);
  const isJoined = outline.list === "comma" || !canRepeat(location);
  const split = (text: unknown): unknown => {
    if (typeof text !== "string") return text;
    if (location.place !== "header") return text ? text.split(",") : [];
    return text.split(",").flatMap((item) => item.trim() || []);
  };
  // An HTML form sends an empty text for an input that was left blank.
  const isBlankAbsent =
    outline.optional && (!outline.types.has("string") || outline.format !== undefined);

  const read = (given: readonly unknown[] | undefined): unknown => {
    if (given === undefined) return decode(outline.list && !outline.optional ? [] : undefined);
    if (outline.list) return decode((isJoined ? given.flatMap(split) : given).map(readItem));
    const first = given[0];
    const value = decode(readItem(first));
    return first === "" && isBlankAbsent && value instanceof Invalid ? decode(undefined) : value;
  };
  return (given, issues) => {
    try {
      return unwrap(read(given), location, issues);
    } catch (error) {
      if (!(error instanceof UnreadableError)) throw error;
      unwrap(new Invalid(error.issues), location, issues);
    }
  };
}
