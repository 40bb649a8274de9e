import { inputOf, type Shape } from "@endpoints-ts/schema/shape";
import { accepts, decode, isRecord, isStandard, merge, reachableFrom } from "./codec.js";

const twoViews = new WeakMap<Shape, boolean>();

/** Whether a sender and a receiver see different values of this shape. */
export function hasTwoViews(root: Shape): boolean {
  const known =
    twoViews.get(root) ??
    reachableFrom(root).some(
      (shape) =>
        (isStandard(shape) && !shape.isTwoWay) || (shape.kind === "optional" && shape.default),
    );
  twoViews.set(root, known);
  return known;
}

/**
 * The value that a sender gives for this JSON. It is what the receiver gets, except that a
 * default is left out and a Standard Schema is given its input.
 */
export function sentOf(shape: Shape, json: unknown): unknown {
  if (!hasTwoViews(shape)) return decode(shape, json);
  // The casts hold because the shape has accepted the JSON.
  switch (shape.kind) {
    case "optional":
      return json === undefined ? json : sentOf(shape.inner, json);
    case "annotated":
    case "refinement":
      return sentOf(shape.inner, json);
    case "lazy":
      return sentOf(shape.resolve(), json);
    case "array":
      return (json as unknown[]).map((item) => sentOf(shape.item, item));
    case "tuple":
      return shape.items.map((item, index) => sentOf(item, (json as unknown[])[index]));
    case "object": {
      const given = new Map(Object.entries(json as object));
      const sent = new Map(shape.fields.map((f) => [f.name, sentOf(f.shape, given.get(f.name))]));
      for (const [name, value] of given) {
        if (shape.rest && !sent.has(name)) sent.set(name, sentOf(shape.rest.value, value));
      }
      return Object.fromEntries([...sent].filter(([, value]) => value !== undefined));
    }
    case "union": {
      const fitting = shape.members.filter((member) => accepts(member, json));
      const size = (value: unknown): number => Object.keys(value ?? {}).length;
      // As in decoding, the member that keeps the most is the one that is meant.
      return fitting
        .map((member) => sentOf(member, json))
        .reduce((best, next) => (size(next) > size(best) ? next : best));
    }
    case "intersection":
      return shape.members.map((member) => sentOf(member, json)).reduce(merge);
    case "custom":
      return isStandard(shape) && !shape.isTwoWay
        ? inputOf(shape, copyOf(json))
        : decode(shape, json);
    default:
      return decode(shape, json);
  }
}

/** A copy of JSON, in which a file stays itself. */
function copyOf(json: unknown): unknown {
  if (Array.isArray(json)) return json.map(copyOf);
  if (!isRecord(json)) return json;
  return Object.fromEntries(Object.entries(json).map(([name, part]) => [name, copyOf(part)]));
}
