/** A JSON Schema. All are built in draft 2020-12, and respelled for older dialects at the end. */
export type Schema = Readonly<Record<string, unknown>>;

/** The ways to spell a schema: those of OpenAPI 3.1 and 3.2, of AsyncAPI, and of OpenAPI 3.0. */
export type Dialect = "draft-2020-12" | "draft-07" | "openapi-3.0";

const ONE = ["items", "additionalProperties", "propertyNames", "not", "contains", "contentSchema"];
const CONDITIONS = ["if", "then", "else", "unevaluatedItems", "unevaluatedProperties"];
const LISTS = ["allOf", "anyOf", "oneOf", "prefixItems"];
const MAPS = ["properties", "patternProperties", "dependentSchemas"];

/** A keyword's value as a schema or a map of them. Anything else says nothing. */
export function asSchema(value: unknown): Schema {
  return typeof value === "object" && value !== null ? (value as Schema) : {};
}

/** The same record, with `f`'s result in the place of each value. */
export function mapValues<A, B>(
  record: Readonly<Record<string, A>>,
  f: (value: A, key: string) => B,
): Record<string, B> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, f(value, key)]));
}

/** Applies `f` to the schemas right inside this one, and never to data such as a default. */
export function mapSubschemas(schema: Schema, f: (inner: Schema) => Schema): Schema {
  const apply = (inner: unknown): unknown =>
    typeof inner === "boolean" ? inner : f(asSchema(inner));
  return mapValues(schema, (value, keyword) => {
    if (ONE.includes(keyword) || CONDITIONS.includes(keyword)) return apply(value);
    if (LISTS.includes(keyword) && Array.isArray(value)) return value.map(apply);
    return MAPS.includes(keyword) ? mapValues(asSchema(value), apply) : value;
  });
}

/** The schema without the keywords that were left `undefined`. */
export function compact(schema: Schema): Schema {
  return Object.fromEntries(Object.entries(schema).filter(([, value]) => value !== undefined));
}

/** Whether the schema has this keyword and no other. */
export function hasOnly(schema: Schema, keyword: string): boolean {
  return Object.keys(schema).join() === keyword;
}

/** The values that differ as JSON, in the order of their first appearance. */
export function distinct<A>(values: readonly A[]): A[] {
  return [...new Map(values.map((value) => [JSON.stringify(value), value])).values()];
}

/** A schema for the values that fit at least one of these. */
export function anyOf(schemas: readonly Schema[]): Schema {
  const members = distinct(
    schemas.flatMap((schema): Schema[] =>
      hasOnly(schema, "anyOf") && Array.isArray(schema.anyOf) ? schema.anyOf : [schema],
    ),
  );
  if (members.some((member) => hasOnly(member, ""))) return {};
  return members.length > 1 ? { anyOf: members } : (members[0] ?? { not: {} });
}

/** Bytes. Code generators and docs pages go by `format`, even where it is no longer defined. */
export function binary(mediaType: string | undefined): Schema {
  const isKnown = mediaType !== undefined && !mediaType.includes("*");
  const contentMediaType = isKnown ? mediaType : "application/octet-stream";
  return { type: "string", format: "binary", contentMediaType };
}

/** A string that holds JSON. */
export function jsonText(contentSchema: Schema): Schema {
  return { type: "string", contentMediaType: "application/json", contentSchema };
}

/** A document is plain JavaScript data, which has no exact number for a large `int64`. */
export function isWritable(json: unknown): boolean {
  return typeof json !== "bigint" && Object.values(asSchema(json)).every(isWritable);
}
