import type { ArrayConstraints } from "../constraints.js";
import { unmet } from "../engine/problem-tree.js";
import { hasTag, isBlob } from "../engine/realms.js";
import { isObject } from "../engine/run.js";
import type { ArrayShape, Check, ConversionShape, Shape } from "../shape/shape.js";
import { shapeOf } from "../shape/shape-of.js";
import { nameOf } from "../standard/standard.js";
import type {
  AnyCodec,
  AnySchema,
  Received,
  SchemaOver,
  Sent,
  SentItems,
  StandardSchema,
} from "../types.js";
import { assertRange, checkCount, checkIfAny } from "./checks.js";
import { codecOf } from "./codec.js";

/** An array. In a query or a form, the name is repeated for each item. */
export function array<C extends AnySchema>(
  item: C,
  constraints: ArrayConstraints = {},
): SchemaOver<C, Received<C>[], Sent<C>[]> {
  return codecOf(`Array<${nameOf(item)}>`, arrayShape(item, constraints));
}

/** An array that is one comma-joined value in a query, a header or a form: `ids=1,2,3`. */
export function commaSeparated<C extends AnySchema>(
  item: C,
  constraints: ArrayConstraints = {},
): SchemaOver<C, Received<C>[], Sent<C>[]> {
  return codecOf(`Array<${nameOf(item)}>`, {
    ...arrayShape(item, constraints),
    commaSeparated: true,
  });
}

/** An array with a codec for each place. Unlike `t.tuple`, it refuses further items. */
export function tuple<const Items extends readonly AnySchema[]>(
  items: Items,
): SchemaOver<
  Items[number],
  { -readonly [K in keyof Items]: Received<Items[K]> },
  SentItems<Items>
> {
  const name = `[${items.map((item) => nameOf(item)).join(", ")}]`;
  return codecOf(name, { kind: "tuple", items: items.map(shapeOf) });
}

/** A codec of strings, which may serve as the keys of a JSON object. */
export interface KeyCodec extends AnyCodec {
  readonly _A: string;
}

type KeyOf<K> = K extends KeyCodec
  ? K["_A"]
  : K extends StandardSchema<unknown, infer Key extends string>
    ? Key
    : never;

/** An object of values by key. With an enumeration as the key, any of its members may be missing. */
export type Dictionary<Key extends string, Value> = string extends Key
  ? { [key: string]: Value }
  : { [K in Key]?: Value };

/** An object with any keys that fit `key`. Unlike `t.record`, it refuses the others. */
export function record<K extends KeyCodec | StandardSchema<string>, V extends AnySchema>(
  key: K,
  value: V,
): SchemaOver<V, Dictionary<KeyOf<K>, Received<V>>, Dictionary<KeyOf<K>, Sent<V>>> {
  return codecOf(`{ [K in ${nameOf(key)}]: ${nameOf(value)} }`, recordShape(key, value));
}

/** A `Map`, which travels as a JSON object. */
export function map<K extends KeyCodec | StandardSchema<string>, V extends AnySchema>(
  key: K,
  value: V,
): SchemaOver<V, Map<Received<K>, Received<V>>, ReadonlyMap<Received<K>, Sent<V>>> {
  return codecOf(`Map<${nameOf(key)}, ${nameOf(value)}>`, mapShape(recordShape(key, value)));
}

const isMap = (value: unknown): value is Map<unknown, unknown> => hasTag(value, "Map");

/** A `Map` that travels as the JSON object `inner`. */
export function mapShape(inner: Shape): ConversionShape {
  return {
    kind: "conversion",
    inner,
    // The inner shape has made sure of an object.
    decode: (fields) => new Map(Object.entries(fields as object)),
    encode: (entries) =>
      isMap(entries) && [...entries.keys()].every((name) => typeof name === "string")
        ? Object.fromEntries(entries)
        : unmet("a Map with string keys", entries, "type"),
  };
}

function recordShape(key: AnySchema, value: AnySchema): Shape {
  return { kind: "object", fields: [], rest: { key: shapeOf(key), value: shapeOf(value) } };
}

function arrayShape(item: AnySchema, constraints: ArrayConstraints): ArrayShape {
  assertRange("length", constraints.minItems, constraints.maxItems);
  const check = checkIfAny(constraints, arrayCheck(constraints));
  return { kind: "array", item: shapeOf(item), constraints, check };
}

/** Enforces the limits on an array. */
export function arrayCheck(constraints: ArrayConstraints): Check<readonly unknown[]> {
  const { minItems, maxItems, uniqueItems } = constraints;
  return (items) =>
    checkCount(items.length, "item", minItems, maxItems) ??
    (uniqueItems && new Set(items.map(fingerprint)).size < items.length
      ? "no item twice"
      : undefined);
}

/** Equal for equal JSON values, whatever the order of their fields. A file is only itself. */
function fingerprint(item: unknown): unknown {
  if (isBlob(item)) return item;
  return JSON.stringify(item, (_, value) =>
    typeof value === "bigint"
      ? [`${value}`]
      : isObject(value)
        ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
        : value,
  );
}
