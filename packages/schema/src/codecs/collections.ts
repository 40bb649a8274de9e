import type { ArrayConstraints } from "../constraints.js";
import { unmet } from "../engine/problem-tree.js";
import { isObject } from "../engine/run.js";
import type { ArrayShape, Shape } from "../shape/shape.js";
import { shapeOf } from "../shape/shape-of.js";
import type { AnyCodec, CodecOver, Sent, SentItems } from "../types.js";
import { assertRange, checkCount, checkIfAny } from "./checks.js";
import { codecOf } from "./codec.js";

/** An array. In a query or a form, the name is repeated for each item. */
export function array<C extends AnyCodec>(
  item: C,
  constraints: ArrayConstraints = {},
): CodecOver<C, C["_A"][], Sent<C>[]> {
  return codecOf(`Array<${item.name}>`, arrayShape(item, constraints));
}

/** An array that is one comma-joined value in a query, a header or a form: `ids=1,2,3`. */
export function commaSeparated<C extends AnyCodec>(
  item: C,
  constraints: ArrayConstraints = {},
): CodecOver<C, C["_A"][], Sent<C>[]> {
  return codecOf(`Array<${item.name}>`, { ...arrayShape(item, constraints), commaSeparated: true });
}

/** An array with a codec for each place. Unlike `t.tuple`, it refuses further items. */
export function tuple<const Items extends readonly AnyCodec[]>(
  items: Items,
): CodecOver<Items[number], { -readonly [K in keyof Items]: Items[K]["_A"] }, SentItems<Items>> {
  const name = `[${items.map((item) => item.name).join(", ")}]`;
  return codecOf(name, { kind: "tuple", items: items.map(shapeOf) });
}

/** A codec of strings, which may serve as the keys of a JSON object. */
export interface KeyCodec extends AnyCodec {
  readonly _A: string;
}

/** An object of values by key. With an enumeration as the key, any of its members may be missing. */
export type Dictionary<Key extends string, Value> = string extends Key
  ? { [key: string]: Value }
  : { [K in Key]?: Value };

/** An object with any keys that fit `key`. Unlike `t.record`, it refuses the others. */
export function record<K extends KeyCodec, V extends AnyCodec>(
  key: K,
  value: V,
): CodecOver<V, Dictionary<K["_A"], V["_A"]>, Dictionary<K["_A"], Sent<V>>> {
  return codecOf(`{ [K in ${key.name}]: ${value.name} }`, recordShape(key, value));
}

/** A `Map`, which travels as a JSON object. */
export function map<K extends KeyCodec, V extends AnyCodec>(
  key: K,
  value: V,
): CodecOver<V, Map<K["_A"], V["_A"]>, ReadonlyMap<K["_A"], Sent<V>>> {
  return codecOf(`Map<${key.name}, ${value.name}>`, {
    kind: "conversion",
    inner: recordShape(key, value),
    // The inner shape has made sure of an object.
    decode: (fields) => new Map(Object.entries(fields as object)),
    encode: (entries) =>
      entries instanceof Map && [...entries.keys()].every((name) => typeof name === "string")
        ? Object.fromEntries(entries)
        : unmet("a Map with string keys", entries, "type"),
  });
}

function recordShape(key: AnyCodec, value: AnyCodec): Shape {
  return { kind: "object", fields: [], rest: { key: shapeOf(key), value: shapeOf(value) } };
}

function arrayShape(item: AnyCodec, constraints: ArrayConstraints): ArrayShape {
  const { minItems, maxItems, uniqueItems } = constraints;
  assertRange("length", minItems, maxItems);
  const check = checkIfAny(
    constraints,
    (items: readonly unknown[]) =>
      checkCount(items.length, "item", minItems, maxItems) ??
      (uniqueItems && new Set(items.map(fingerprint)).size < items.length
        ? "no item twice"
        : undefined),
  );
  return { kind: "array", item: shapeOf(item), constraints, check };
}

/** Equal for equal JSON values, whatever the order of their fields. A file is only itself. */
function fingerprint(item: unknown): unknown {
  if (item instanceof Blob) return item;
  return JSON.stringify(item, (_, value) =>
    typeof value === "bigint"
      ? [`${value}`]
      : isObject(value)
        ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
        : value,
  );
}
