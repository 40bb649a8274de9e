import { type Cursor, isRecord } from "../document/cursor.js";
import { advancedKeywords, declaredTypes, isNullable, listedValues } from "../document/keywords.js";
import { lookUp } from "../document/references.js";
import { isSameName } from "./names.js";
import type { Docs } from "./types.js";

/** Some schemas with their `$ref`s and `allOf`s followed. A value must satisfy every part. */
export interface Flattened {
  /** What is extended comes before what extends it. */
  readonly parts: readonly Cursor[];
  /** The parts that are written in place, outermost first. */
  readonly own: readonly Cursor[];
  /** What those refer to. */
  readonly bases: readonly Cursor[];
}

export function targetOf(schema: Cursor): Cursor | undefined {
  const reference = schema.text("$ref");
  return reference === undefined ? undefined : lookUp(schema, reference);
}

export function flatten(schemas: readonly Cursor[]): Flattened {
  const [parts, own, bases]: [Cursor[], Cursor[], Cursor[]] = [[], [], []];
  const seen = new Set<Cursor>();
  const visit = (schema: Cursor, inPlace: boolean): void => {
    if (seen.has(schema) || !schema.exists) return;
    seen.add(schema);
    const target = targetOf(schema);
    if (inPlace) own.push(schema);
    if (inPlace && target?.exists) bases.push(target);
    if (target) visit(target, false);
    for (const member of schema.items("allOf")) visit(member, inPlace);
    parts.push(schema);
  };
  for (const schema of schemas) visit(schema, true);
  return { parts, own, bases };
}

/** The `oneOf` and `anyOf` lists of some parts. */
export const unionsIn = (parts: readonly Cursor[]): [owner: Cursor, keyword: string][] =>
  parts.flatMap((part) =>
    ["oneOf", "anyOf"]
      .filter((keyword) => part.items(keyword).length > 0)
      .map((keyword): [Cursor, string] => [part, keyword]),
  );

const constraining = new Set([
  ...advancedKeywords,
  ...`enum const format pattern minLength maxLength contentEncoding contentMediaType minimum maximum
    exclusiveMinimum exclusiveMaximum multipleOf items prefixItems minItems maxItems uniqueItems
    properties additionalProperties minProperties maxProperties`.split(/\s+/),
]);

/** Whether a part says more about a value than its type and which fields are required. */
export const constrains = (part: Cursor): boolean =>
  isRecord(part.value) && Object.keys(part.value).some((keyword) => constraining.has(keyword));

/** Whether null is allowed: yes, no, or nothing where the schema does not say. */
export type Verdict = boolean | undefined;

const verdicts = new WeakMap<Cursor, Verdict>();

export function allowsNull(schema: Cursor): Verdict {
  if (verdicts.has(schema)) return verdicts.get(schema);
  verdicts.set(schema, undefined);
  const target = targetOf(schema);
  const unions = unionsIn([schema]).map(([, keyword]) => {
    const members = schema.items(keyword).map(allowsNull);
    return members.includes(true) || (members.includes(undefined) ? undefined : false);
  });
  const inner = [...(target ? [target] : []), ...schema.items("allOf")].map(allowsNull);
  const verdict = isNullable(schema) || allAgree([listsNull(schema), ...inner, ...unions]);
  verdicts.set(schema, verdict);
  return verdict;
}

/** What a schema's own `type` and `enum` say about null. */
export const listsNull = (schema: Cursor): Verdict =>
  allAgree([declaredTypes(schema)?.includes("null"), listedValues([schema])?.includes(null)]);

export const allAgree = (all: readonly Verdict[]): Verdict =>
  all.includes(false) ? false : all.includes(true) || undefined;

/** The documentation that these places give, the first that has each, to what has this name. */
export function docsOf(places: readonly Cursor[], name: string): Docs {
  const first = (key: string): string | undefined =>
    places.map((place) => place.text(key)?.trim()).find(Boolean);
  const title = first("title");
  const examples = places.flatMap((place) => [place.at("example"), ...examplesOf(place)]);
  return {
    description: first("description") ?? (title && !isSameName(title, name) ? title : undefined),
    deprecated: places.some((place) => place.flag("deprecated")),
    example: examples.find((example) => example.exists)?.value,
  };
}

/** A schema lists its examples, and a parameter names them. */
function examplesOf(place: Cursor): Cursor[] {
  const given = place.get("examples");
  if (Array.isArray(given)) return place.items("examples");
  return Object.keys(isRecord(given) ? given : {}).map((key) =>
    place.at("examples").at(key).at("value"),
  );
}
