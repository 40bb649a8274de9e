import { schemaNameOf } from "../document/components.js";
import type { Cursor } from "../document/cursor.js";
import {
  allowsType,
  commonTypes,
  impliedType,
  type JsonType,
  listedValues,
  typeOfValue,
} from "../document/keywords.js";
import { referenced } from "../document/references.js";
import { type Conjunction, conjunctionsOf, keyOf } from "./conjunctions.js";

/** What a schema allows, the same however it is spelled: some listed values and some kinds. */
export interface Shape {
  readonly key: string;
  readonly at: Cursor;
  /** Members of enums, booleans and null, by their JSON text. */
  readonly values: ReadonlyMap<string, unknown>;
  readonly kinds: readonly Kind[];
}

/** The values of one type that satisfy some schemas. */
export interface Kind {
  readonly key: string;
  readonly at: Cursor;
  readonly type: JsonType | "any";
  readonly parts: Conjunction;
  /** How its fields or items travel. */
  readonly inside: Medium;
}

/** How a value travels. Text, as in a parameter or the fields of a form, has no null. */
export type Medium = "json" | "text" | "form";

/** Several schemas that all apply. The first names the place, and need not exist. */
export type Schemas = readonly [Cursor, ...Cursor[]];

const shapes = new WeakMap<Cursor, Map<string, Shape>>();

export function shapeOf(schemas: Schemas, medium: Medium = "json"): Shape {
  const [first] = schemas;
  const known = shapes.get(first) ?? new Map<string, Shape>();
  const key = `${medium} ${keyOf(schemas)}`;
  const shape = known.get(key) ?? read(schemas, key, medium);
  shapes.set(first, known.set(key, shape));
  return shape;
}

function read(schemas: Schemas, key: string, medium: Medium): Shape {
  const values: unknown[] = [];
  const kinds: Kind[] = [];
  const conjunctions = conjunctionsOf(schemas);
  for (const parts of conjunctions) {
    const types = commonTypes(parts);
    const listed = listedValues(parts);
    if (listed) {
      values.push(...listed.filter((value) => !types || allowsType(types, typeOfValue(value))));
      continue;
    }
    const at = parts.find((part) => part.has("type")) ?? parts[0] ?? schemas[0];
    for (const type of types ?? [
      impliedType(parts) ?? (medium === "text" ? "string" : ("any" as const)),
    ]) {
      const isText = medium === "form" || (medium === "text" && type === "array");
      const inside = isText ? "text" : "json";
      if (type === "null") values.push(null);
      else if (type === "boolean") values.push(true, false);
      else kinds.push({ key: `${type} ${inside} ${keyOf(parts)}`, at, type, parts, inside });
    }
  }
  const any = kinds.find(({ type }) => type === "any");
  const travelling = values.filter((value) => value !== null || medium === "json");
  return {
    key,
    at: homeOf(schemas[0]),
    values: new Map(any ? [] : travelling.map((value) => [JSON.stringify(value), value])),
    kinds: any ? [any] : kinds,
  };
}

/** Where a schema is written, past the references that lead to it. */
function homeOf(schema: Cursor, depth = 0): Cursor {
  const [only, ...others] = schema.items("allOf");
  const next = referenced(schema) ?? (others.length === 0 ? only : undefined);
  return next && depth < 20 ? homeOf(next, depth + 1) : schema;
}

/** The schemas of a keyword such as `items`, or a missing one if no part has it. */
export function subschemas(kind: Kind, keyword: string): Schemas {
  const [first, ...others] = kind.parts.map((part) => part.at(keyword)).filter((s) => s.exists);
  return [first ?? kind.at.at(keyword), ...others];
}

/** The name of the component that a kind comes from. */
export function nameOf(kind: Kind): string | undefined {
  return kind.parts
    .filter((part) => !part.has("oneOf") && !part.has("anyOf"))
    .map(schemaNameOf)
    .find((name) => name !== undefined);
}
