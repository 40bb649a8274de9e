import type { Issue } from "@endpoints-ts/core";
import { LONE_SURROGATE } from "@endpoints-ts/core/internal";
import type { AnyCodec } from "@endpoints-ts/schema";
import {
  hasTag,
  type Sibling,
  type StyleCode,
  scalarText,
  stringifyJson,
} from "@endpoints-ts/schema/internal";
import type { WireConfig } from "../config.js";
import { type IssueLocation, report, unwrap } from "../errors/issues.js";
import { canRepeat, limitsAt, textReader } from "./reader.js";

/** Gives what to send under a field's name, which is nothing if it is absent or refused. */
export type FieldWriter<Item = string> = (value: unknown, issues: Issue[]) => Item[];

/**
 * A field of a URL, a form or a `Cookie` header is given its `siblings`, and is percent-encoded.
 * `Item` includes `File` for a field of an upload, and is `Pair` where a style names what it sends.
 */
export function fieldWriter<Item = string>(
  codec: AnyCodec,
  location: IssueLocation,
  config: WireConfig,
  siblings?: readonly Sibling[],
): FieldWriter<Item> {
  const outline = config.engine.outline(codec);
  const limits = limitsAt(location, config);
  const style = outline.style as StyleCode | undefined;
  if (style) {
    const write: FieldWriter<unknown> = style.fieldWriter(
      codec,
      location,
      config.engine,
      limits,
      siblings,
    );
    return write as FieldWriter<Item>;
  }
  const encode = config.engine.encoder(codec, limits);
  const read = textReader(outline, config);
  const isJoined = outline.list && (outline.list === "comma" || !canRepeat(location));
  const isFile = outline.types.has("file") && location.place === "body";
  const absent = (): unknown => config.engine.decoder(codec, config.limits)(undefined);
  // Text has no null and no empty list, so they are left out unless absence means a default.
  const canLeaveOut = (empty: "null" | "[]"): boolean =>
    outline.optional && ["null", empty].includes(stringifyJson(encode(absent()) ?? null));

  return (value, issues) => {
    const refuse = (why: string): [] => {
      report(issues, location, "unsendable", `cannot be sent: ${why}`);
      return [];
    };
    const given = value === undefined && outline.list && !outline.optional ? [] : value;
    // JavaScript callers give null for an optional parameter that does not take it.
    if (given === null && !outline.types.has("null") && canLeaveOut("null")) return [];
    const encoded = unwrap(encode(given), location, issues);
    if (encoded === undefined) return [];
    // An integer or a boolean needs no escape, and where it is the only type it reads back the same.
    const isPlain = Number.isSafeInteger(encoded) || typeof encoded === "boolean";
    if (isPlain && outline.types.size === 1) return [`${encoded}` as Item];
    if (encoded === null && canLeaveOut("null")) {
      // A field that is JSON can say null, and does where absence would read as something else.
      if (absent() === null || outline.list || !scalarText(null, outline, read)) return [];
    }
    const items: unknown[] = outline.list && Array.isArray(encoded) ? encoded : [encoded];
    const texts: unknown[] = [];
    for (const item of items) {
      if (isFile && (item instanceof Blob || hasTag(item, "Blob") || hasTag(item, "File"))) {
        texts.push(item);
        continue;
      }
      const text = scalarText(item, outline, read);
      if (text === undefined) return refuse("as text, it would be read as another value");
      if (LONE_SURROGATE.test(text)) return refuse("it has a lone surrogate");
      const escaped = siblings ? encodeURIComponent(text) : text;
      // Only beside a bare comma does a receiver take an escaped one for data.
      const seen = items.length > 1 ? escaped : text;
      if (isJoined && (location.place === "header" ? /,|^\s|\s$|^$/ : /,|^$/).test(seen)) {
        return refuse("an item of a comma-separated list is blank or has a comma");
      }
      texts.push(escaped);
    }
    if (texts.length === 0 && !outline.optional) return [];
    if (isJoined) return [texts.join(",") as Item];
    if (texts.length === 0 && !canLeaveOut("[]")) {
      return refuse("an empty list would be read as the default");
    }
    return texts as Item[];
  };
}
