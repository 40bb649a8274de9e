import type { Cursor } from "./cursor.js";
import { lookUp, resolved } from "./references.js";

/** The members of one section of `components`, such as `schemas`. */
export const componentsOf = (place: Cursor, section: string): Cursor[] =>
  resolved(place.root.at("components")).members(section);

/** One component, which may not exist. */
export const componentAt = (place: Cursor, section: string, name: string): Cursor =>
  resolved(resolved(place.root.at("components")).at(section)).at(name);

/** Where a schema is written: in another file, if it is nothing but a reference to one. */
export function writtenAt(schema: Cursor): Cursor {
  const reference = schema.text("$ref");
  if (reference === undefined || Object.keys(schema.value ?? {}).length > 1) return schema;
  const target = lookUp(schema, reference);
  return target.top !== schema.top && target.top !== schema.root ? target : schema;
}

const schemaNames = new WeakMap<Cursor, Map<Cursor, string>>();

/** The name of a schema that is a component, a file of its own, or at the top of another file. */
export function schemaNameOf(schema: Cursor): string | undefined {
  const { root, top, pointer, key } = schema;
  const names =
    schemaNames.get(root) ??
    new Map(componentsOf(root, "schemas").map((one) => [writtenAt(one), one.key]));
  schemaNames.set(root, names);
  const isNamedElsewhere =
    top !== root && /#((\/components\/schemas|\/definitions|\/\$defs)?\/[^/]+)?$/.test(pointer);
  return names.get(schema) ?? (isNamedElsewhere && key !== "schema" ? key : undefined);
}
