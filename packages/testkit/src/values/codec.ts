import { type AnyCodec, type AnySchema, standard } from "@endpoints-ts/schema";
import {
  type CustomShape,
  childrenOf,
  decodeJson,
  detailedWireOf,
  encodeJson,
  type Problem,
  type Shape,
  toCodec,
} from "@endpoints-ts/schema/shape";

const codecs = new WeakMap<Shape, AnyCodec>();

export const codecOf = (schema: AnySchema): AnyCodec =>
  "~standard" in schema ? standard(schema) : schema;

function codecFor(shape: Shape): AnyCodec {
  const codec = codecs.get(shape) ?? toCodec(shape);
  codecs.set(shape, codec);
  return codec;
}

function unwrap(result: ReturnType<typeof encodeJson>, occasion: string): unknown {
  if (result._tag === "Right") return result.right;
  const describe = ({ path, message }: Problem): string =>
    path.length > 0 ? `${path.join(".")}: ${message}` : message;
  throw new TypeError(`${occasion}: ${result.left.map(describe).join("; ")}`);
}

/** Whether a shape takes this JSON value. A user's function in it may throw. */
export function accepts(shape: Shape, json: unknown): boolean {
  return decodeJson(codecFor(shape), json)._tag === "Right";
}

/** What a receiver makes of a JSON value. */
export function decode(shape: Shape, json: unknown): unknown {
  return unwrap(decodeJson(codecFor(shape), json), "it cannot be decoded");
}

/** The JSON of a value that the user gave. */
export function encode(shape: Shape, value: unknown, occasion: string): unknown {
  return unwrap(encodeJson(codecFor(shape), value), occasion);
}

/** A shape and all that is inside it, outermost first. */
export function reachableFrom(root: Shape): Shape[] {
  const found = new Set([root]);
  for (const shape of found) {
    const wire = shape.kind === "custom" && detailedWireOf(shape);
    for (const child of wire ? [wire] : childrenOf(shape)) found.add(child);
  }
  return [...found];
}

export const isStandard = (shape: Shape): shape is CustomShape =>
  shape.kind === "custom" && shape.jsonSchema !== undefined;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;

/** Two readings of one value as one, as an intersection needs. Elsewhere the second wins. */
export function merge(first: unknown, second: unknown): unknown {
  if (!isRecord(first) || !isRecord(second)) return second === undefined ? first : second;
  const merged = new Map(Object.entries(first));
  for (const [name, value] of Object.entries(second))
    merged.set(name, merge(merged.get(name), value));
  return Object.fromEntries(merged);
}
