import type { AnyCodec } from "@endpoints-ts/schema";
import { type Outline, type Sibling, type Style, stringifyJson } from "@endpoints-ts/schema/shape";

/** Where a codec's value goes. A `field` is one of a query or a form, whose name can repeat. */
export type Position = "json" | "segment" | "field" | "header" | "cookie";

/** An item's text, unless it would be read back as another value. */
function textOf(item: unknown, { types, literals }: Outline): string | undefined {
  if (item instanceof Blob) return "file";
  if (typeof item === "object") {
    const isJson = types.has("json") && (item !== null || !types.has("string"));
    return isJson ? stringifyJson(item) : undefined;
  }
  const text = String(item);
  if (typeof item !== "string") {
    return types.has("opaque") || literals.includes(text) ? undefined : text;
  }
  const looksOtherwise =
    ((types.has("number") || types.has("integer")) && String(Number(text)) === text) ||
    (types.has("boolean") && (text === "true" || text === "false")) ||
    (types.has("json") && /^[[{]/.test(text));
  return looksOtherwise && !literals.includes(text) ? undefined : text;
}

/** Whether a JSON value arrives as itself when it is written as text in this position. */
export function canTravel(json: unknown, outline: Outline, position: Position): boolean {
  if (position === "json") return true;
  if (json === undefined) return position !== "segment";
  if (outline.list && !Array.isArray(json)) return false;
  const items: unknown[] = outline.list && Array.isArray(json) ? json : [json];
  const texts = items.map((item) => textOf(item, outline));
  const isJoined = outline.list === "comma" || (outline.list && position !== "field");
  const fits = (text: string | undefined): boolean =>
    text !== undefined &&
    !(isJoined && /,|^$/.test(text)) &&
    !(position === "header" && /[^ -~]|^ | $/.test(text));
  if (!texts.every(fits)) return false;
  if (position === "segment") return !/^\.{0,2}$/.test(texts.join(","));
  // An empty list that is repeated is not written at all, so an optional one arrives as absent.
  return texts.length > 0 || Boolean(isJoined) || !outline.optional;
}

/**
 * Gives the value that arrives when one is sent in a style, unless it cannot be sent. That is the
 * one to use: brackets leave out what is empty, so few made-up values arrive just as they are.
 */
export function styledArrival(
  style: Style,
  position: Exclude<Position, "json">,
  parameter: { name: string; codec: AnyCodec; siblings: readonly Sibling[] },
): (json: unknown) => { json: unknown } | undefined {
  const place = position === "segment" ? "path" : position === "field" ? "query" : position;
  const preview = style.preview({ ...parameter, place });
  return (json) => {
    const sent = preview(json);
    const text = sent?.pairs[0]?.[1] ?? "";
    if (position === "segment" && /^(\.|%2E){0,2}$/.test(text)) return undefined;
    if (position === "header" && /[^ -~]|^ | $/.test(text)) return undefined;
    return sent && { json: sent.arrived };
  };
}
