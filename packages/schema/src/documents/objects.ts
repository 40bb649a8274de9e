import { isOptional } from "../engine/walk.js";
import type { IntersectionShape, ObjectShape, Shape } from "../shape/shape.js";
import { schemaOf } from "./from-shape.js";
import { coreOf } from "./peel.js";
import { anyOf, compact, hasOnly, type Schema } from "./schema.js";
import { inField, type Site, unlessEmpty } from "./site.js";

function restSchema({ fields, rest }: ObjectShape, site: Site): Schema {
  if (!rest) return {};
  if (rest.value.kind === "never") return { additionalProperties: false };
  const value = schemaOf(rest.value, inField(site, "*"));
  const key = coreOf(rest.key);
  const isAnyName = key.kind === "any" || (key.kind === "string" && !unlessEmpty(key.constraints));
  if (isAnyName) return { additionalProperties: value };
  const { pattern, ...others } = (key.kind === "string" && key.constraints) || {};
  if (rest.dropsOtherKeys && pattern && !unlessEmpty(others) && fields.length === 0) {
    return { patternProperties: { [pattern]: value } };
  }
  const described = fields.length > 0 ? [{ enum: fields.map(({ name }) => name) }] : [];
  const propertyNames = anyOf([...described, schemaOf(rest.key, site)]);
  return { propertyNames, additionalProperties: value };
}

export function objectSchema(shape: ObjectShape, site: Site): Schema {
  const { fields } = shape;
  const properties = fields.map(({ name, shape }) => [name, schemaOf(shape, inField(site, name))]);
  const required = fields.filter((field) => !isOptional(field.shape)).map(({ name }) => name);
  return compact({
    type: "object",
    properties: unlessEmpty(Object.fromEntries(properties)),
    required: unlessEmpty(required),
    ...restSchema(shape, site),
  });
}

const isPlainObject = (shape: Shape): shape is ObjectShape =>
  shape.kind === "object" && !shape.rest;

/** Required and optional fields, which io-ts joins by an intersection, read as one object. */
export function intersectionSchema({ members }: IntersectionShape, site: Site): Schema {
  const fields = members.filter(isPlainObject).flatMap((member) => member.fields);
  const isDisjoint = new Set(fields.map(({ name }) => name)).size === fields.length;
  if (isDisjoint && members.every(isPlainObject)) {
    return objectSchema({ kind: "object", fields }, site);
  }
  const all = members.map((member) => schemaOf(member, site)).filter((one) => !hasOnly(one, ""));
  return all.length > 1 ? { allOf: all } : (all[0] ?? {});
}
