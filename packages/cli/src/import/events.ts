import type { Cursor } from "../document/cursor.js";
import { declaredTypes, itemSchemaOf, listedValues, type Message } from "../document/keywords.js";
import { resolved } from "../document/references.js";
import { type Code, call, member, object, optionalLiteral, options } from "./code.js";
import type { Context } from "./context.js";
import { flatten, unionsIn } from "./flatten.js";
import { type Type, unionOf } from "./types.js";

/** One kind of event in a stream. */
interface EventKind {
  /** Nothing where it may have any name. */
  readonly names: readonly string[] | undefined;
  /** The schemas of its data as JSON. Nothing where that is text. */
  readonly json: readonly Cursor[] | undefined;
  /** The only text that its data can be. */
  readonly fixed: string | undefined;
}

const EVENT_FIELDS = ["data", "event", "id", "retry"];

/** The parts of each variant of a schema, through unions of unions. */
function variantsOf(schema: Cursor, around: readonly Cursor[] = []): Cursor[][] {
  const own = flatten([schema]).parts.filter((part) => !around.includes(part));
  const [owner, keyword = ""] = unionsIn(own)[0] ?? [];
  const parts = [...around, ...own];
  return owner ? owner.items(keyword).flatMap((one) => variantsOf(one, parts)) : [parts];
}

const fieldsIn = (parts: readonly Cursor[]): Cursor[] =>
  parts.flatMap((part) => part.members("properties"));

function kindOf(variant: readonly Cursor[]): EventKind {
  const field = (name: string): Cursor[] => fieldsIn(variant).filter(({ key }) => key === name);
  const data = flatten(field("data")).parts;
  const content = data.filter((part) => part.has("contentSchema"));
  const texts = listedValues(data);
  const isText =
    data.length === 0 ||
    texts?.every((value) => typeof value === "string") ||
    data.some((part) => declaredTypes(part)?.join() === "string");
  const inText = content.map((part) => part.at("contentSchema"));
  return {
    names: listedValues(flatten(field("event")).parts)?.map(String),
    json: inText.length > 0 ? inText : isText ? undefined : field("data"),
    fixed: isText && texts?.length === 1 ? String(texts[0]) : undefined,
  };
}

/** Before there was `itemSchema`, authors used `schema` for an event, its data or a list of them. */
function kindsOf(media: Cursor, { warn }: Context): EventKind[] {
  if (itemSchemaOf(media).exists) return variantsOf(itemSchemaOf(media)).map(kindOf);
  const whole = resolved(media.at("schema"));
  const schema = whole.has("items") ? whole.at("items") : media.at("schema");
  const variants = variantsOf(schema);
  const isEvent = (variant: Cursor[]): boolean => {
    const names = fieldsIn(variant).map(({ key }) => key);
    return names.includes("data") && names.every((name) => EVENT_FIELDS.includes(name));
  };
  if (variants.every(isEvent)) return variants.map(kindOf);
  if (variants.every((variant) => fieldsIn(variant).length === 0)) return [];
  warn(schema, "this schema is taken to describe the data of each event");
  return [{ names: undefined, json: [schema], fixed: undefined }];
}

/** A stream of server-sent events, in the constructor that says most about it. */
export function eventsCode(media: Cursor, message: Message, context: Context): Code {
  const all = kindsOf(media, context);
  const fixed = all.filter((kind) => kind.fixed !== undefined);
  // One fixed text among other events, such as `[DONE]`, marks the end.
  const marker = all.length > 1 && fixed.length === 1 ? fixed[0] : undefined;
  const kinds = all.filter((kind) => kind !== marker);
  const settings = options({ end: optionalLiteral(marker?.fixed ?? context.options.eventsEnd) });
  const inexact = (what: string): void => context.warn(media, `${what} of an event is not checked`);
  const dataOf = (some: readonly EventKind[]): Code => {
    const { translate } = context.translator.inside(message);
    return context.value(unionOf(some.map(({ json = [] }): Type => translate(json))));
  };

  const isJson = kinds.length > 0 && kinds.every(({ json }) => json);
  if (isJson && kinds.every(({ names }) => names)) {
    const entries = [...new Set(kinds.flatMap(({ names = [] }) => names))].map((name) =>
      member(name, dataOf(kinds.filter(({ names }) => names?.includes(name)))),
    );
    return call(context.use("namedEvents"), object(entries), settings);
  }
  if (kinds.some(({ names }) => names)) inexact("the name");
  if (isJson) return call(context.use("events"), dataOf(kinds), settings);
  if (kinds.some(({ json, fixed }) => json || fixed !== undefined)) inexact("the data");
  return call(context.use("textEvents"), settings);
}
