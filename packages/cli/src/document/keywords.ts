import type { Cursor } from "./cursor.js";
import { lookUp } from "./references.js";

export type JsonType = "string" | "number" | "integer" | "boolean" | "null" | "array" | "object";

/** Which way a value travels, as OpenAPI's `readOnly` and `writeOnly` see it. */
export type Message = "request" | "response";

const jsonTypes: JsonType[] = ["string", "number", "integer", "boolean", "null", "array", "object"];

const hints: [JsonType, string[]][] = [
  ["object", ["properties", "additionalProperties", "patternProperties", "required"]],
  ["array", ["items", "prefixItems", "minItems", "maxItems"]],
  ["string", ["minLength", "maxLength", "pattern", "contentMediaType", "contentEncoding"]],
  ["number", ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf"]],
];

/** The types that a schema's `type` allows, or nothing if it has none that JSON knows. */
export function declaredTypes(schema: Cursor): JsonType[] | undefined {
  const written = [schema.get("type")].flat().map((type) => (type === null ? "null" : type));
  const types = jsonTypes.filter((type) => written.includes(type));
  return types.length > 0 ? types : undefined;
}

/** Authors leave `type` out beside `properties` or `items`, and mean an object or an array. */
export function impliedType(schemas: readonly Cursor[]): JsonType | undefined {
  const uses = (schema: Cursor, keyword: string): boolean =>
    keyword === "required" ? schema.items(keyword).length > 0 : schema.has(keyword);
  return hints.find(([, keywords]) =>
    schemas.some((schema) => keywords.some((keyword) => uses(schema, keyword))),
  )?.[0];
}

/** The types that all of these schemas allow, or nothing if none of them says. */
export function commonTypes(schemas: readonly Cursor[]): JsonType[] | undefined {
  const lists = schemas.map(declaredTypes).filter((types) => types !== undefined);
  if (lists.length === 0) return undefined;
  const common = jsonTypes.filter((type) => lists.every((list) => allowsType(list, type)));
  return common.filter((type) => type !== "integer" || !common.includes("number"));
}

export const allowsType = (types: readonly JsonType[], type: JsonType): boolean =>
  types.includes(type) || (type === "integer" && types.includes("number"));

export function typeOfValue(value: unknown): JsonType {
  if (value === null) return "null";
  if (Array.isArray(value)) return "array";
  if (typeof value === "number") return Number.isInteger(value) ? "integer" : "number";
  if (typeof value === "string") return "string";
  return typeof value === "boolean" ? "boolean" : "object";
}

/** The values that every `const` and `enum` here lists, or nothing if there is neither. */
export function listedValues(schemas: readonly Cursor[]): unknown[] | undefined {
  const [first, ...others] = schemas.flatMap((schema) => {
    if (schema.has("const")) return [[schema.get("const")]];
    const values = schema.items("enum").map(({ value }) => value);
    return values.length > 0 ? [values] : [];
  });
  if (!first) return undefined;
  const sets = others.map((values) => new Set(values.map((value) => JSON.stringify(value))));
  const byText = new Map(first.map((value) => [JSON.stringify(value), value]));
  return [...byText].filter(([text]) => sets.every((set) => set.has(text))).map(([, v]) => v);
}

/** A bound on a number, in either the spelling of 3.0 or that of 3.1. */
export interface Bound {
  readonly value: number;
  readonly exclusive: boolean;
}

/** The tightest such bound among these schemas. */
export function boundOf(
  schemas: readonly Cursor[],
  side: "minimum" | "maximum",
): Bound | undefined {
  const keyword = side === "minimum" ? "exclusiveMinimum" : "exclusiveMaximum";
  const sign = side === "minimum" ? -1 : 1;
  return schemas
    .flatMap((schema) => [
      { value: schema.number(side), exclusive: schema.flag(keyword) },
      { value: schema.number(keyword), exclusive: true },
    ])
    .filter((bound): bound is Bound => bound.value !== undefined)
    .sort((a, b) => sign * (a.value - b.value) || Number(b.exclusive) - Number(a.exclusive))[0];
}

/** The tightest value of a keyword such as `minLength` or `maxItems`. A minimum of 0 is none. */
export function limitOf(schemas: readonly Cursor[], keyword: string): number | undefined {
  const limits = schemas.flatMap((schema) => schema.number(keyword) ?? []);
  if (limits.length === 0) return undefined;
  return keyword.startsWith("min") ? Math.max(...limits) || undefined : Math.min(...limits);
}

/** Whether a string stands for raw bytes, as the content of a file does. */
export const isBinary = (schema: Cursor): boolean =>
  schema.text("format") === "binary" ||
  (schema.has("contentMediaType") &&
    !schema.has("contentEncoding") &&
    !schema.has("contentSchema"));

/** Whether a property stays out of such a message: `readOnly` of requests, `writeOnly` of responses. */
export function isLeftOut(schema: Cursor, message: Message, depth = 0): boolean {
  if (schema.flag(message === "request" ? "readOnly" : "writeOnly")) return true;
  const reference = schema.text("$ref");
  const parts = [...schema.items("allOf"), ...(reference ? [lookUp(schema, reference)] : [])];
  return depth < 4 && parts.some((part) => isLeftOut(part, message, depth + 1));
}

/** Keywords that constrain a value in ways that are neither compared in depth nor imported. */
export const advancedKeywords: readonly string[] = [
  "not",
  "if",
  "then",
  "else",
  "contains",
  "minContains",
  "maxContains",
  "dependencies",
  "patternProperties",
  "propertyNames",
  "dependentRequired",
  "dependentSchemas",
  "unevaluatedProperties",
  "unevaluatedItems",
  "$dynamicRef",
  "$recursiveRef",
];

/** 3.0's `nullable`, also where it stands alone in an `allOf` to make a reference nullable. */
export const isNullable = (schema: Cursor): boolean =>
  schema.flag("nullable") ||
  schema.items("allOf").some((part) => part.flag("nullable") && !part.has("type"));

/** The schema of a stream's items, which before 3.2 is an extension. */
export const itemSchemaOf = (media: Cursor): Cursor =>
  media.at(media.has("x-oai-itemSchema") ? "x-oai-itemSchema" : "itemSchema");

/** Where an object's field is declared or, if it is only required, where that is said. */
export function placeOfField(parts: readonly Cursor[], name: string): Cursor | undefined {
  const declared = parts.map((part) => part.at("properties").at(name)).find(({ exists }) => exists);
  return declared ?? parts.find((part) => part.texts("required").includes(name))?.at("required");
}
