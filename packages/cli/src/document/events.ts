import type { Cursor } from "./cursor.js";
import { includedIn } from "./discriminators.js";
import { declaredTypes, listedValues } from "./keywords.js";

/** One kind of event in a stream of server-sent events. */
export interface EventKind {
  /** Nothing where it may have any name. */
  readonly names: readonly string[] | undefined;
  /** The schemas of its data as JSON. Nothing where that is text. */
  readonly json: readonly Cursor[] | undefined;
  /** The only text that its data can be. */
  readonly fixed: string | undefined;
}

/** The kinds of event in a stream, apart from the one that only marks its end. */
export interface Events {
  readonly kinds: readonly EventKind[];
  readonly end: string | undefined;
}

/** The fields of each variant of a schema, through unions of unions. */
export function variantFields(schema: Cursor, around: readonly Cursor[] = []): Cursor[][] {
  const own = includedIn([schema]).filter((part) => !around.includes(part));
  const members = own.flatMap((part) => [...part.items("oneOf"), ...part.items("anyOf")]);
  const parts = [...around, ...own];
  return members.length > 0
    ? members.flatMap((member) => variantFields(member, parts))
    : [parts.flatMap((part) => part.members("properties"))];
}

function kindOf(fields: readonly Cursor[]): EventKind {
  const named = (name: string): Cursor[] => fields.filter(({ key }) => key === name);
  const data = includedIn(named("data"));
  const inText = data
    .flatMap((part) => [part.at("contentSchema"), part.at("x-jsonschema-contentSchema")])
    .filter(({ exists }) => exists);
  const texts = listedValues(data);
  const isText =
    data.length === 0 ||
    texts?.every((value) => typeof value === "string") ||
    data.some((part) => declaredTypes(part)?.join() === "string");
  return {
    names: listedValues(includedIn(named("event")))?.map(String),
    json: inText.length > 0 ? inText : isText ? undefined : named("data"),
    fixed: isText && texts?.length === 1 ? String(texts[0]) : undefined,
  };
}

/** Reads the schema of one event. One fixed text among other events, such as `[DONE]`, is the end. */
export function eventsOf(schema: Cursor): Events {
  const all = variantFields(schema).map(kindOf);
  const fixed = all.filter((kind) => kind.fixed !== undefined);
  const marker = all.length > 1 && fixed.length === 1 ? fixed[0] : undefined;
  return { kinds: all.filter((kind) => kind !== marker), end: marker?.fixed };
}

/** The kinds by name, if each has names and JSON data. */
export function byName({ kinds }: Events): Map<string, EventKind[]> | undefined {
  if (kinds.length === 0 || !kinds.every(({ names, json }) => names && json)) return undefined;
  const all = kinds.flatMap(({ names = [] }) => names);
  return new Map(all.map((name) => [name, kinds.filter(({ names }) => names?.includes(name))]));
}
