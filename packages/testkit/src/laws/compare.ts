import { fieldOf } from "../fields.js";
import { isRecord } from "../values/codec.js";

async function collect(stream: AsyncIterable<unknown>, above: readonly object[]): Promise<unknown> {
  const items: unknown[] = [];
  for await (const item of stream) items.push(await settle(item, above));
  const isBinary = items.length > 0 && items.every((item) => item instanceof Uint8Array);
  return isBinary ? Uint8Array.from(items.flatMap((chunk) => [...chunk])) : items;
}

/** A value as data that can be compared and shown, with its streams and files read to the end. */
export async function settle(value: unknown, above: readonly object[] = []): Promise<unknown> {
  if (typeof value === "function") return "[function]";
  if (typeof value !== "object" || value === null || value instanceof Date) return value;
  if (above.includes(value)) return "[cycle]";
  const path = [...above, value];
  if (value instanceof Uint8Array) return Uint8Array.from(value);
  if (value instanceof File) {
    const content = new Uint8Array(await value.arrayBuffer());
    return { name: value.name, type: value.type, content };
  }
  if (Symbol.asyncIterator in value) return collect(value as AsyncIterable<unknown>, path);
  if (Symbol.iterator in value) {
    const items: unknown[] = [];
    for (const item of value as Iterable<unknown>) items.push(await settle(item, path));
    // The order of a Map or a Set is no part of its value.
    const isUnordered = value instanceof Map || value instanceof Set;
    return isUnordered ? items.sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1)) : items;
  }
  const entries: [string, unknown][] = [];
  for (const [name, part] of Object.entries(value)) {
    if (part !== undefined) entries.push([name, await settle(part, path)]);
  }
  // A class such as URL keeps its state private, and shows it only as JSON or as text.
  if (entries.length > 0 || isRecord(value) || !("toString" in value)) {
    return Object.fromEntries(entries);
  }
  return "toJSON" in value && typeof value.toJSON === "function" ? value.toJSON() : String(value);
}

const keyOf = (item: unknown): string =>
  `${JSON.stringify(item, (_, part) => (typeof part === "bigint" ? `${part}` : part))}`;

/** Where two settled values first differ, and what each has there. */
export interface Difference {
  readonly path: string;
  readonly expected: unknown;
  readonly actual: unknown;
}

export function differenceOf(
  expected: unknown,
  actual: unknown,
  path = "",
): Difference | undefined {
  if (expected === actual || Object.is(expected, actual)) return undefined;
  const here = { path, expected, actual };
  if (typeof expected !== "object" || typeof actual !== "object" || !expected || !actual)
    return here;
  if (expected instanceof Date || actual instanceof Date) {
    const isSame = expected instanceof Date && actual instanceof Date;
    return isSame && Object.is(+expected, +actual) ? undefined : here;
  }
  const isList = !isRecord(expected);
  if (
    isList === isRecord(actual) ||
    (isList && fieldOf(expected, "length") !== fieldOf(actual, "length"))
  ) {
    return here;
  }
  const [left, right] = [new Map(Object.entries(expected)), new Map(Object.entries(actual))];
  for (const key of new Set([...left.keys(), ...right.keys()])) {
    const found = differenceOf(
      left.get(key),
      right.get(key),
      path + (isList ? `[${key}]` : `.${key}`),
    );
    if (found) return found;
  }
  return undefined;
}
