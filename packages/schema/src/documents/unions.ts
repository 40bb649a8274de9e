import type { Discriminator } from "../shape/inspect.js";
import { discriminatorOf } from "../shape/inspect.js";
import type { Literal, Shape, UnionShape } from "../shape/shape.js";
import { schemaOf } from "./from-shape.js";
import { enumSchemas } from "./scalars.js";
import { anyOf, type Schema } from "./schema.js";
import { nameOf, type Site } from "./site.js";

/** The members that can be present. Whether the union may be absent is for its holder to say. */
function membersOf(shape: Shape): Shape[] {
  if (shape.kind === "never") return [];
  if (shape.kind === "optional" && !shape.default) return membersOf(shape.inner);
  return shape.kind === "union" && !shape.tag ? shape.members.flatMap(membersOf) : [shape];
}

function taggedSchema(
  { name: propertyName, variants }: Discriminator,
  site: Site,
  family: string | undefined,
): Schema {
  const isTextual = [...variants.keys()].every((value) => typeof value === "string");
  const schemas = new Map<Shape, Schema>();
  const variantSchema = (member: Shape, value: Literal): Schema => {
    const schema = schemaOf(member, site);
    if (schema.$ref || !isTextual || family === undefined) return schema;
    // A mapping can only point at components, so an unnamed variant becomes one.
    const name = { text: `${family}.${value}`, isMadeUp: true };
    const identity = `${name.text} ${JSON.stringify(schema)}`;
    return site.components.refer(identity, name, nameOf(site), () => schema);
  };
  for (const [value, member] of variants) {
    if (!schemas.has(member)) schemas.set(member, variantSchema(member, value));
  }
  const oneOf = [...schemas.values()];
  if (!isTextual || !oneOf.every(({ $ref }) => $ref)) return { oneOf };
  const mapping = [...variants].map(([value, member]) => [value, schemas.get(member)?.$ref]);
  return { oneOf, discriminator: { propertyName, mapping: Object.fromEntries(mapping) } };
}

/** `oneOf` where a tag keeps the members apart, and otherwise `anyOf`, as they may overlap. */
export function unionSchema(shape: UnionShape, site: Site, name: string | undefined): Schema {
  const all = [...new Set(shape.members.flatMap(membersOf))];
  const orNull = all.some(({ kind }) => kind === "null") ? [{ type: "null" }] : [];
  const members = all.filter(({ kind }) => kind !== "null");
  const tagged = members.length > 1 && discriminatorOf({ ...shape, members });
  if (tagged) return anyOf([taggedSchema(tagged, site, name ?? shape.tag), ...orNull]);
  const literals = members.flatMap((member) => (member.kind === "enum" ? member.values : []));
  const others = members.filter(({ kind }) => kind !== "enum");
  return anyOf([...enumSchemas(literals), ...others.map((one) => schemaOf(one, site)), ...orNull]);
}
