import type { Cursor } from "../document/cursor.js";
import {
  byName,
  type EventKind,
  type Events,
  eventsOf,
  variantFields,
} from "../document/events.js";
import { itemSchemaOf, type Message } from "../document/keywords.js";
import { resolved } from "../document/references.js";
import { type Code, call, member, object, optionalLiteral, options } from "./code.js";
import type { Context } from "./context.js";
import { unionOf } from "./types.js";

const isEvent = (fields: readonly Cursor[]): boolean =>
  fields.some(({ key }) => key === "data") &&
  fields.every(({ key }) => /^(data|event|id|retry)$/.test(key));

/** Before there was `itemSchema`, authors used `schema` for an event, its data or a list of them. */
function eventsIn(media: Cursor, { warn }: Context): Events {
  if (itemSchemaOf(media).exists) return eventsOf(itemSchemaOf(media));
  const whole = resolved(media.at("schema"));
  const schema = whole.has("items") ? whole.at("items") : media.at("schema");
  const variants = variantFields(schema);
  if (variants.every(isEvent)) return eventsOf(schema);
  if (variants.flat().length === 0) return { kinds: [], end: undefined };
  warn(schema, "this schema is taken to describe the data of each event");
  return { kinds: [{ names: undefined, json: [schema], fixed: undefined }], end: undefined };
}

/** A stream of server-sent events, in the constructor that says most about it. */
export function eventsCode(media: Cursor, message: Message, context: Context): Code {
  const { use, warn } = context;
  const events = eventsIn(media, context);
  const { kinds, end = context.options.eventsEnd } = events;
  const settings = options({ end: optionalLiteral(end) });
  const { translate } = context.translator.inside(message);
  const dataOf = (some: readonly EventKind[]): Code =>
    context.value(unionOf(some.map(({ json = [] }) => translate(json))));

  const named = byName(events);
  if (named) {
    const entries = [...named].map(([name, own]) => member(name, dataOf(own)));
    return call(use("namedEvents"), object(entries), settings);
  }
  if (kinds.some(({ names }) => names)) warn(media, "the name of an event is not checked");
  if (kinds.length > 0 && kinds.every(({ json }) => json))
    return call(use("events"), dataOf(kinds), settings);
  if (kinds.some(({ json, fixed }) => json || fixed !== undefined))
    warn(media, "the data of an event is not checked");
  return call(use("textEvents"), settings);
}
