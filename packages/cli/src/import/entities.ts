import type { Cursor } from "../document/cursor.js";
import { itemSchemaOf, type Message } from "../document/keywords.js";
import { essenceOf, isJson } from "../document/media-types.js";
import { contentOf } from "../document/operations.js";
import { resolved } from "../document/references.js";
import { type Code, call, literal, options } from "./code.js";
import type { Context, Import } from "./context.js";
import { eventsCode } from "./events.js";
import { formFields } from "./forms.js";
import { isExact } from "./options.js";
import { allowsAnything, anyType, dereferenced, type Type } from "./types.js";

const wellFormed = /^[\w!#$&*+.^-]+\/[\w!#$&*+.^-]+( *;[ -~]*)?$/;
const textual = /^text\/|[/+](xml|yaml|x-yaml|javascript|graphql|x-www-form-urlencoded)$/;
const jsonLines = /^application\/(x-ndjson|ndjson|jsonl|x-jsonlines)$/;

/** Whether a body of this media type is read bit by bit, or left raw. */
export const isStreamed = ({ key }: Cursor): boolean =>
  jsonLines.test(essenceOf(key)) || /^(text\/event-stream$|multipart\/)/.test(essenceOf(key));

/** The entities of a request body or of a response: one for each value that it can hold. */
export function entitiesOf(owner: Cursor, message: Message, context: Context): Code[] {
  const all = contentOf(owner);
  for (const { key } of all.filter((media) => !wellFormed.test(media.key))) {
    context.warn(
      owner.at("content"),
      `"${key}" is not one media type, so a plain one stands for it`,
    );
  }
  const schemaText = (media: Cursor): string => JSON.stringify(media.get("schema") ?? {});
  const bySchema = new Map<string, Cursor[]>();
  for (const media of all.filter(({ key }) => isJson(key))) {
    bySchema.set(schemaText(media), [...(bySchema.get(schemaText(media)) ?? []), media]);
  }
  const isOptional = message === "request" && !owner.flag("required");
  const asJson = [...bySchema.values()].flatMap((same) => {
    const usual = same.filter(({ key }) => essenceOf(key) === "application/json");
    const ordered = [...new Set([...usual, ...same])];
    const type = ordered[0] ? bodyType(ordered[0], owner, message, context) : anyType;
    if (message === "request" && !isOptional && allowsAnything(type)) {
      context.warn(
        owner.at("required"),
        "this body may be anything, which includes being left out",
      );
    }
    const codec = context.value(type);
    const entities = ordered.map((media) =>
      entity(
        "json",
        "application/json",
        media,
        context,
        isOptional ? call("s.optional", codec) : codec,
      ),
    );
    return entities.length > 1 ? call(context.use("negotiated"), ...entities) : entities;
  });
  const others = all
    .filter(({ key }) => !isJson(key))
    .flatMap((media) => {
      const type = dereferenced(context.translator.inside(message).translate([media.at("schema")]));
      const isSecondSpelling =
        bySchema.has(schemaText(media)) && !["any", "string"].includes(type.kind);
      if (!isSecondSpelling) return otherEntity(media, type, message, context);
      context.warn(media, `"${media.key}" is left out, since the same value travels as JSON`);
      return [];
    });
  return [...asJson, ...others];
}

/** A body that several operations share through a component gets a constant. */
function bodyType(media: Cursor, owner: Cursor, message: Message, { translator }: Context): Type {
  const schema = media.at("schema");
  const type = translator.inside(message).translate([schema]);
  const isShared = /#(\/components\/[^/]+\/[^/]+)?$/.test(owner.pointer) && type.kind === "object";
  return isShared
    ? { kind: "ref", definition: translator.definitionAt(schema, message, owner.key) }
    : type;
}

function entity(name: Import, usual: string, media: Cursor, context: Context, first?: Code): Code {
  const isValid = wellFormed.test(media.key);
  // Text is always sent as UTF-8, and Content-Type says so.
  const mediaType = media.key.replace(/\s*;\s*charset=[^;]*/i, "");
  const isUsual = !isValid || mediaType.toLowerCase() === usual;
  return call(
    context.use(name),
    first,
    isUsual ? undefined : options({ mediaType: literal(mediaType) }),
  );
}

function otherEntity(media: Cursor, type: Type, message: Message, context: Context): Code {
  const essence = essenceOf(media.key);
  const codecAt = (schema: Cursor): Code =>
    context.value(context.translator.inside(message).translate([schema]));
  const isMultipart = essence === "multipart/form-data";
  if (message === "request" && (isMultipart || essence === "application/x-www-form-urlencoded")) {
    const fields = formFields(media, isMultipart, context);
    if (fields)
      return call(context.use(isMultipart ? "multipart" : "form"), context.fields(fields));
  }
  const item = itemSchemaOf(media);
  const isOpaque = type.kind === "any" || type.kind === "string";
  if (jsonLines.test(essence) && (item.exists || !isOpaque)) {
    return entity(
      "jsonLines",
      "application/x-ndjson",
      media,
      context,
      codecAt(item.exists ? item : media.at("schema")),
    );
  }
  if (essence === "text/event-stream" && isExact(context.options)) {
    return eventsCode(media, message, context);
  }
  const data = resolved(resolved(item).at("properties").at("data")).at("contentSchema");
  if (essence === "text/event-stream" && data.exists) {
    context.warn(item, "only the data of an event is checked");
    return call(context.use("events"), codecAt(data));
  }
  if (essence === "*/*" && !isOpaque) {
    if (message === "request") context.warn(media, "any media type is taken to mean JSON");
    return call(context.use("json"), codecAt(media.at("schema")));
  }
  const isText =
    textual.test(essence) && !(type.kind === "string" && type.constraints.format === "binary");
  const isConstrained =
    type.kind === "string" &&
    Object.entries(type.constraints).some(
      ([key, value]) => key !== "format" && value !== undefined,
    );
  const advice = essence === "text/event-stream" ? " without --idiomatic" : "";
  if (!isOpaque || isConstrained || item.exists) {
    context.warn(
      media,
      `"${media.key}" is carried as ${isText ? "text" : "bytes"}, and its schema is not checked${advice}`,
    );
  }
  if (essence === "text/event-stream") return entity("textChunks", "text/plain", media, context);
  // Only a raw body lets its sender add the boundary to the media type.
  if (essence.startsWith("multipart/")) return entity("raw", "*/*", media, context);
  return isText
    ? entity("text", "text/plain", media, context)
    : entity("bytes", "application/octet-stream", media, context);
}
