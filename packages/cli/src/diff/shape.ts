import type { Cursor } from "../document/cursor.js";
import {
  allowsType,
  commonTypes,
  impliedType,
  type JsonType,
  listedValues,
  typeOfValue,
} from "../document/keywords.js";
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
}

/** Several schemas that all apply. The first names the place, and need not exist. */
export type Schemas = readonly [Cursor, ...Cursor[]];

const shapes = new WeakMap<Cursor, Map<string, Shape>>();

export function shapeOf(schemas: Schemas): Shape {
  const [first] = schemas;
  const known = shapes.get(first) ?? new Map<string, Shape>();
  const key = keyOf(schemas);
  const shape = known.get(key) ?? read(schemas, key);
  shapes.set(first, known.set(key, shape));
  return shape;
}

function read(schemas: Schemas, key: string): Shape {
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
    for (const type of types ?? [impliedType(parts) ?? ("any" as const)]) {
      if (type === "null") values.push(null);
      else if (type === "boolean") values.push(true, false);
      else kinds.push({ key: `${type} ${keyOf(parts)}`, at, type, parts });
    }
  }
  const any = kinds.find(({ type }) => type === "any");
  return {
    key,
    at: schemas[0],
    values: new Map(any ? [] : values.map((value) => [JSON.stringify(value), value])),
    kinds: any ? [any] : kinds,
  };
}

/** The schemas of a keyword such as `items`, or a missing one if no part has it. */
export function subschemas(kind: Kind, keyword: string): Schemas {
  const [first, ...others] = kind.parts.map((part) => part.at(keyword)).filter((s) => s.exists);
  return [first ?? kind.at.at(keyword), ...others];
}

/** The name of the component that a kind comes from. */
export function nameOf(kind: Kind): string | undefined {
  const named = kind.parts.filter(({ pointer }) => /^#\/components\/schemas\/[^/]+$/.test(pointer));
  return named.find((part) => !part.has("oneOf") && !part.has("anyOf"))?.key;
}
