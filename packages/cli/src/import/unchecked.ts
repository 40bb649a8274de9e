import { type Cursor, isRecord } from "../document/cursor.js";
import { advancedKeywords, declaredTypes } from "../document/keywords.js";
import type { Warn } from "./warnings.js";

type Test = (schema: Cursor, keyword: string) => boolean;

const isNumber: Test = (schema, keyword) => schema.number(keyword) !== undefined;
const isFlag: Test = (schema, keyword) => /^(true|false|yes|no)$/i.test(`${schema.get(keyword)}`);
const isText: Test = (schema, keyword) => schema.text(keyword) !== undefined;
const isFilledList: Test = (schema, keyword) => schema.items(keyword).length > 0;
const isMap: Test = (schema, keyword) => isRecord(schema.get(keyword));
const isSchema: Test = (schema, keyword) =>
  isMap(schema, keyword) || typeof schema.get(keyword) === "boolean";
const isCount: Test = (schema, keyword) => {
  const count = schema.number(keyword);
  return Number.isInteger(count) && Number(count) >= 0;
};
const either =
  (first: Test, second: Test): Test =>
  (schema, keyword) =>
    first(schema, keyword) || second(schema, keyword);

/** What the value of each keyword must be for a codec to check it. */
const wellFormed: readonly [keywords: string, expected: string, test: Test][] = [
  ["minimum maximum", "a number", isNumber],
  ["exclusiveMinimum exclusiveMaximum", "a number", either(isNumber, isFlag)],
  ["multipleOf", "a number above 0", (schema, keyword) => Number(schema.number(keyword)) > 0],
  ["minLength maxLength minItems maxItems", "a count", isCount],
  ["uniqueItems nullable readOnly writeOnly", "true or false", isFlag],
  ["pattern format", "a string", isText],
  ["enum allOf anyOf oneOf prefixItems", "a list with members", isFilledList],
  [
    "required",
    "a list of names",
    (schema, keyword) => Array.isArray(schema.get(keyword)) || schema.get(keyword) === false,
  ],
  ["properties", "a map of schemas", isMap],
  ["additionalProperties", "a schema", isSchema],
  ["items", "a schema", either(isSchema, isFilledList)],
];

const rules = new Map(
  wellFormed.flatMap(([keywords, expected, test]) =>
    keywords.split(" ").map((keyword) => [keyword, { expected, test }]),
  ),
);

/** Warns of each keyword of a schema that no codec checks, or whose value makes no sense. */
export function warnOfUnchecked(schema: Cursor, warn: Warn): void {
  if (!isRecord(schema.value)) {
    if (typeof schema.value !== "boolean") warn(schema, "this is no schema, so it allows anything");
    return;
  }
  for (const keyword of Object.keys(schema.value)) {
    const rule = rules.get(keyword);
    if (rule && !rule.test(schema, keyword)) {
      warn(schema.at(keyword), `"${keyword}" is not ${rule.expected}, so it is not checked`);
    } else if (isNeverChecked(schema, keyword)) {
      warn(schema.at(keyword), `${keyword} is not checked`);
    }
  }
  if (schema.has("type") && declaredTypes(schema)?.length !== [schema.get("type")].flat().length) {
    warn(schema, "JSON Schema has no such type, so it is not checked");
  }
}

const isNeverChecked = (schema: Cursor, keyword: string): boolean =>
  advancedKeywords.includes(keyword) ||
  keyword === "contentSchema" ||
  (keyword === "contentEncoding" && !/^(base64|binary)$/.test(schema.text(keyword) ?? ""));

/** The formats of JSON Schema and of OpenAPI's registry that rule values out. Others are hints. */
const assertingFormats = new Set(
  `date-time date time duration date-time-local time-local http-date email idn-email hostname
  idn-hostname ipv4 ipv6 uri uri-reference iri iri-reference uri-template uuid json-pointer
  relative-json-pointer regex byte base64url char decimal decimal128 int8 int16 int32 int64 uint8
  uint16 uint32 uint64`.split(/\s+/),
);

/** Warns of the format of a value whose codec does not check it. */
export function warnOfFormat(parts: readonly Cursor[], checked: unknown, warn: Warn): void {
  for (const part of parts) {
    const format = part.text("format") ?? "";
    if (format !== checked && assertingFormats.has(format)) {
      warn(part.at("format"), `the format "${format}" is not checked`);
    }
  }
}
