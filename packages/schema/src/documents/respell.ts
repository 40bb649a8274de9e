import {
  anyOf,
  asSchema,
  compact,
  type Dialect,
  hasOnly,
  mapSubschemas,
  type Schema,
} from "./schema.js";

const KEYWORD_OF_3_0 =
  /^(\$ref|x-.*|type|format|title|description|default|example|deprecated|nullable|readOnly|writeOnly|discriminator|externalDocs|enum|multipleOf|(exclusiveM|m)(in|ax)imum|(min|max)(Length|Items|Properties)|pattern|uniqueItems|required|properties|additionalProperties|items|(all|any|one)Of|not)$/;

const listOf = (value: unknown): Schema[] => (Array.isArray(value) ? value : []);

/** Before 2020-12, all that stands beside a `$ref` is ignored. */
function withRefAlone(schema: Schema): Schema {
  const { $ref, ...others } = schema;
  if ($ref === undefined || hasOnly(schema, "$ref")) return schema;
  return { ...others, allOf: [{ $ref }, ...listOf(others.allOf)] };
}

function toDraft7(given: Schema): Schema {
  // In AsyncAPI `discriminator` has another meaning. Each variant's `const` tag is enough.
  const {
    prefixItems,
    contentSchema,
    discriminator: _,
    ...schema
  } = mapSubschemas(given, toDraft7);
  const tuple = prefixItems ? { items: prefixItems, additionalItems: schema.items } : {};
  return withRefAlone(
    compact({ ...schema, ...tuple, "x-jsonschema-contentSchema": contentSchema }),
  );
}

/** `nullable` adds null to the `type` beside it and to nothing else: not to a `$ref` or an enum. */
function withNullable(schema: Schema): Schema {
  const members = listOf(schema.anyOf);
  const [other, ...more] = members.filter((member) => member.type !== "null");
  const isPlain = other && ["$ref", "allOf", "anyOf", "oneOf", "not"].every((key) => !other[key]);
  if (members.length === 2 && more.length === 0 && isPlain && typeof other.type === "string") {
    const { anyOf: _, ...outer } = schema;
    return withNullable({ ...other, ...outer, type: [other.type, "null"] });
  }
  const { const: constant, ...rest } = schema;
  const values = "const" in schema ? [constant] : rest.enum;
  const allTypes = [schema.type ?? []].flat();
  const types = allTypes.filter((type) => type !== "null");
  const isNullable = types.length < allTypes.length;
  if (types.length > 1) {
    const choice = { anyOf: allTypes.map((type) => ({ type })) };
    const joined = rest.anyOf ? { allOf: [...listOf(rest.allOf), choice] } : choice;
    return compact({ ...rest, type: undefined, enum: values, ...joined });
  }
  if (!isNullable) return compact({ ...rest, type: types[0], enum: values });
  if (types.length === 0) return { ...rest, type: "object", nullable: true, enum: [null] };
  const withNull = Array.isArray(values) ? [...new Set([...values, null])] : undefined;
  return compact({ ...rest, type: types[0], nullable: true, enum: withNull });
}

/** In 3.0 `exclusiveMinimum` is a flag on `minimum`, so only the tighter of two can stay. */
function bound(schema: Schema, inclusive: string, exclusive: string, sign: number): Schema {
  const limit = schema[exclusive];
  if (typeof limit !== "number") return {};
  const isLooser = sign * Number(schema[inclusive]) > sign * limit;
  return isLooser ? { [exclusive]: undefined } : { [inclusive]: limit, [exclusive]: true };
}

const asObject = (schema: unknown): Schema => (schema === false ? { not: {} } : asSchema(schema));

/** 3.0 has no tuples and no patterns of names: the nearest is "any of these, in any place". */
function collections(schema: Schema): Schema {
  const { prefixItems, items, patternProperties, additionalProperties } = schema;
  const places = listOf(prefixItems);
  const patterned = Object.values(asSchema(patternProperties));
  const changes: Record<string, unknown> = {};
  if (prefixItems) {
    changes.items = anyOf([...places, ...(items ? [items] : [])].map(asObject));
    if (items === false) changes.maxItems = places.length;
  } else if (schema.type === "array") changes.items = asObject(items);
  if (patterned.length > 0) {
    const others = additionalProperties ? [additionalProperties] : [];
    changes.additionalProperties = anyOf([...patterned, ...others].map(asObject));
  }
  return changes;
}

/** orval 7 writes broken code for an enum of only null beside other members, but not for one alone. */
function withNullApart(schema: Schema): Schema {
  const members = listOf(schema.anyOf);
  if (members.length < 2) return schema;
  return { ...schema, anyOf: members.map((one) => (one.type === "null" ? { anyOf: [one] } : one)) };
}

function toOpenApi30(given: Schema): Schema {
  const schema = withNullApart(withNullable(given));
  const respelled = compact({
    ...schema,
    ...bound(schema, "minimum", "exclusiveMinimum", 1),
    ...bound(schema, "maximum", "exclusiveMaximum", -1),
    ...collections(schema),
    ...(schema.contentEncoding === "base64" && { format: "byte" }),
    ...(Array.isArray(schema.examples) && { example: schema.examples[0] }),
    ...(listOf(schema.required).length === 0 && { required: undefined }),
    ...(schema.contentSchema !== undefined && {
      "x-jsonschema-contentMediaType": schema.contentMediaType,
      "x-jsonschema-contentSchema": toOpenApi30(asObject(schema.contentSchema)),
    }),
  });
  const known = Object.entries(respelled).filter(([keyword]) => KEYWORD_OF_3_0.test(keyword));
  return withRefAlone(mapSubschemas(Object.fromEntries(known), toOpenApi30));
}

/** A draft 2020-12 schema as the dialect spells it. */
export function respell(schema: Schema, dialect: Dialect): Schema {
  if (dialect === "draft-2020-12") return schema;
  return dialect === "draft-07" ? toDraft7(schema) : toOpenApi30(schema);
}
