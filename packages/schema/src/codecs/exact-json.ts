import { isObject, writeField } from "../engine/run.js";
import { childrenOf } from "../shape/inspect.js";
import type { Shape } from "../shape/shape.js";

/** `JSON.stringify` that writes a bigint as a number. A value without one costs nothing more. */
export function stringifyExactly(json: unknown): string {
  try {
    return JSON.stringify(json);
  } catch {
    return print(json);
  }
}

function print(json: unknown): string {
  if (typeof json === "bigint") return `${json}`;
  if (Array.isArray(json)) return `[${json.map(print)}]`;
  if (!isObject(json)) return JSON.stringify(json) ?? "null";
  const fields = Object.entries(json).filter(([, value]) => value !== undefined);
  return `{${fields.map(([name, value]) => `${JSON.stringify(name)}:${print(value)}`)}}`;
}

/** In valid JSON: an escape, a quote, or a number. */
const TOKEN = /\\.|"|-?\d[\d.e+-]*/gi;

/** The same JSON, with each integer that a double might round put in quotes. */
function quoteLongIntegers(text: string): string {
  let isInString = false;
  return text.replace(TOKEN, (token) => {
    if (token === '"') isInString = !isInString;
    return !isInString && /^-?\d{16,20}$/.test(token) ? `"${token}"` : token;
  });
}

/**
 * Puts bigints in the place of the numbers that `JSON.parse` rounded when it made `json` of `text`,
 * wherever the shape has an `int64`. Node 20 shows a reviver no source text, hence the second parse.
 */
export function rereadExactly(text: string, json: unknown, root: Shape): unknown {
  if (!/\d{16}/.test(text)) return json;
  // In a query or a form, each item of a list is a text of its own.
  const items = Array.isArray(json)
    ? []
    : unwrapped([root]).flatMap((shape) => (shape.kind === "array" ? shape.item : []));
  return restore([root, ...items], json, JSON.parse(quoteLongIntegers(text)));
}

function restore(given: readonly Shape[], json: unknown, quoted: unknown): unknown {
  if (json === quoted || given.length === 0) return json;
  const shapes = unwrapped(given);
  if (typeof quoted === "string") {
    const isExact = shapes.some((shape) => shape.kind === "number" && shape.reread);
    return isExact && !Number.isSafeInteger(json) ? BigInt(quoted) : json;
  }
  // Both parses have the same arrays and objects.
  const parts = json as Record<string, unknown>;
  for (const [key, part] of Object.entries(quoted as object)) {
    if (part === parts[key]) continue;
    const inside = shapes.flatMap((shape) => partOf(shape, key) ?? []);
    writeField(parts, key, restore(inside, parts[key], part));
  }
  return json;
}

/** The shapes that see the very same value as these. */
function unwrapped(shapes: readonly Shape[]): Shape[] {
  const found = new Set(shapes);
  for (const shape of found) {
    if (!/array|tuple|object/.test(shape.kind))
      for (const child of childrenOf(shape)) found.add(child);
  }
  return [...found];
}

function partOf(shape: Shape, key: string): Shape | undefined {
  if (shape.kind === "array") return shape.item;
  if (shape.kind === "tuple") return shape.items[+key] ?? shape.rest;
  if (shape.kind !== "object") return undefined;
  return shape.fields.find(({ name }) => name === key)?.shape ?? shape.rest?.value;
}
