import { componentAt, componentsOf, schemaNameOf, writtenAt } from "./components.js";
import { Cursor } from "./cursor.js";
import { listedValues } from "./keywords.js";
import { lookUp } from "./references.js";

/** A schema and all that it includes through `$ref` and `allOf`, outermost first. */
export function includedIn(schemas: readonly Cursor[]): Cursor[] {
  const reached = new Set(schemas);
  for (const schema of reached) {
    const reference = schema.text("$ref");
    if (reference !== undefined) reached.add(lookUp(schema, reference));
    for (const part of schema.items("allOf")) reached.add(part);
  }
  return [...reached];
}

const tagSchemas = new WeakMap<Cursor, Cursor[]>();

/** What a union's discriminator asks of a member, as a schema. Nothing if the member says it itself. */
export function tagSchemaOf(union: Cursor, member: Cursor): Cursor[] {
  const known = tagSchemas.get(member) ?? makeTagSchema(union, member);
  tagSchemas.set(member, known);
  return known;
}

function makeTagSchema(union: Cursor, member: Cursor): Cursor[] {
  const [name, reference] = [union.at("discriminator").text("propertyName"), member.text("$ref")];
  if (name === undefined || reference === undefined) return [];
  const target = lookUp(member, reference);
  const mapped = mappingOf(union).flatMap(([tag, named]) =>
    named === writtenAt(target) ? tag : [],
  );
  const tags: unknown[] =
    mapped.length > 0 ? mapped : [schemaNameOf(writtenAt(target)) ?? target.key];
  const parts = includedIn([member]);
  const own = listedValues(includedIn(parts.map((part) => part.at("properties").at(name))));
  // Where a member lists other values than its name, its author forgot the mapping, and they stand.
  const narrows =
    !own || (own.some((v) => tags.includes(v)) && !own.every((v) => tags.includes(v)));
  // Whether the field is required is for the schemas to say.
  const schema = { properties: { [name]: { enum: tags } } };
  return narrows ? [new Cursor(schema, member, "discriminator")] : [];
}

function mappingOf(schema: Cursor): [tag: string, target: Cursor][] {
  return schema
    .at("discriminator")
    .members("mapping")
    .map((entry) => {
      const text = String(entry.value);
      const component = componentAt(schema, "schemas", text);
      const isReference = !component.exists && /^#|^\.*\/|\.(json|ya?ml)(#|$)/.test(text);
      return [entry.key, writtenAt(isReference ? lookUp(entry, text) : component)];
    });
}

const subtypeUnions = new WeakMap<Cursor, Cursor | undefined>();

/**
 * A reference to a base that has a discriminator and lists no variants means any schema that
 * extends it. This gives those as a union, or nothing if the schema is no such reference.
 */
export function subtypesAt(schema: Cursor): Cursor | undefined {
  const [only, ...others] = schema.items("allOf");
  const reference = schema.text("$ref") ?? (others.length === 0 ? only?.text("$ref") : undefined);
  if (reference === undefined || schema.has("properties") || schema.has("required"))
    return undefined;
  const base = writtenAt(lookUp(schema, reference));
  if (!base.at("discriminator").has("propertyName") || base.has("oneOf") || base.has("anyOf")) {
    return undefined;
  }
  if (!subtypeUnions.has(base)) subtypeUnions.set(base, unionOfSubtypes(base));
  return subtypeUnions.get(base);
}

function unionOfSubtypes(base: Cursor): Cursor | undefined {
  const heirs = componentsOf(base, "schemas")
    .map(writtenAt)
    .filter(
      (schema) => schema !== base && schema.has("allOf") && includedIn([schema]).includes(base),
    );
  const mapped = mappingOf(base).map(([, target]) => target);
  const members = [...new Set([...mapped, ...heirs])].filter(({ exists }) => exists);
  if (members.length === 0) return undefined;
  const oneOf = members.map(({ pointer }) => ({ $ref: pointer }));
  const mapping = Object.fromEntries(mappingOf(base).map(([tag, { pointer }]) => [tag, pointer]));
  const discriminator = { propertyName: base.at("discriminator").text("propertyName"), mapping };
  // Pointers are resolved from the document's own file.
  return base.top === base.root
    ? new Cursor({ oneOf, discriminator }, base, "discriminator")
    : new Cursor({ oneOf, discriminator }, base.root, `discriminator of ${base.pointer}`);
}
