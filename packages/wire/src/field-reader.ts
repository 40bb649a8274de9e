import type { Issue } from "@endpoints-ts/core";
import type { AnyCodec } from "@endpoints-ts/schema";
import { Failure, outlineOf } from "@endpoints-ts/schema/internal";
import { report, type Spot, unwrap, WireError } from "./issues.js";
import { scalarReader } from "./scalar.js";
import type { Wire } from "./wire.js";

/** Only a query and a form can repeat a name. Elsewhere a list is joined by commas. */
export const canRepeat = ({ place }: Spot): boolean => place === "query" || place === "body";

/** Limits under which a value that may be a credential is never repeated. */
export function limitsAt({ place, path }: Spot, { limits }: Wire): Wire["limits"] {
  const isCredential =
    place === "cookie" || /^(proxy-)?authorization$|^cookie$/i.test(`${path[0]}`);
  return isCredential ? { ...limits, echo: 0 } : limits;
}

/** Reads a field from all that was given under its name: texts, or the files of an upload. */
export type FieldReader = (given: readonly unknown[] | undefined, issues: Issue[]) => unknown;

export function fieldReader(codec: AnyCodec, spot: Spot, wire: Wire): FieldReader {
  const outline = outlineOf(codec);
  const decode = wire.engine.decoder(codec, limitsAt(spot, wire));
  const readText = scalarReader(outline, wire);
  const hasOffset = outline.format === "date-time" && canRepeat(spot);
  const readItem = (item: unknown): unknown => {
    if (typeof item !== "string") return item;
    // A plus that was not escaped arrives as a space, and nothing else can be meant.
    return readText(hasOffset ? item.replace(/(:[\d.]+) (\d\d:\d\d)$/, "$1+$2") : item);
  };
  const isJoined = outline.list === "comma" || !canRepeat(spot);
  const split = (text: unknown): unknown[] => {
    if (typeof text !== "string") return [text];
    if (spot.place !== "header") return text ? text.split(",") : [];
    return text.split(",").flatMap((item) => item.trim() || []);
  };
  // An HTML form sends an empty text for an input that was left blank.
  const isBlankAbsent =
    outline.optional && (!outline.types.has("string") || outline.format !== undefined);

  const read: FieldReader = (given, issues) => {
    if (given === undefined) return decode(outline.list && !outline.optional ? [] : undefined);
    if (outline.list) return decode((isJoined ? given.flatMap(split) : given).map(readItem));
    const first = given[0];
    if (given.length > 1 && given.some((other) => other !== first)) {
      return report(issues, spot, "repeated", `expected one value, got ${given.length}`);
    }
    const value = decode(readItem(first));
    return first === "" && isBlankAbsent && value instanceof Failure ? decode(undefined) : value;
  };
  return (given, issues) => {
    try {
      return unwrap(read(given, issues), spot, issues);
    } catch (error) {
      if (!(error instanceof WireError)) throw error;
      for (const { code, message } of error.issues) report(issues, spot, code, message);
    }
  };
}
