import type { Shape } from "../shape/shape.js";
import { detailedWireOf, ownJsonSchemaOf } from "../standard/details/details.js";
import { anyOf, asSchema, compact, type Schema } from "./schema.js";

/** What a shape wraps, if it is only a wrapper. */
function innerOf(shape: Shape): Shape | undefined {
  if (shape.kind === "lazy") return shape.resolve();
  if (shape.kind === "custom") return detailedWireOf(shape);
  return "inner" in shape ? shape.inner : undefined;
}

/** The shape and all that it wraps, from the outside in. */
function layersOf(shape: Shape): Shape[] {
  const layers = new Set<Shape>();
  for (let layer: Shape | undefined = shape; layer && !layers.has(layer); layer = innerOf(layer)) {
    layers.add(layer);
  }
  return [...layers];
}

/** The shape under all its wrappers. */
export function coreOf(shape: Shape): Shape {
  return layersOf(shape).at(-1) ?? shape;
}

/** The name on this very layer. */
export function ownNameOf(shape: Shape): string | undefined {
  return shape.kind === "lazy" || shape.kind === "annotated" ? shape.name : undefined;
}

/** The names on the layers inside this one, as far as a document follows them. */
export function namesUnder(shape: Shape): (string | undefined)[] {
  const layers = layersOf(shape);
  const end = layers.findIndex((layer) => layer.kind === "custom" && ownJsonSchemaOf(layer));
  return layers.slice(1, end < 0 ? undefined : end).map(ownNameOf);
}

function schemaWithoutNull(schema: Schema): Schema {
  const { anyOf: members, type, default: fallback, ...others } = schema;
  const isNotNull = (one: unknown): boolean => (asSchema(one).type ?? one) !== "null";
  return compact({
    ...(Array.isArray(members) && anyOf(members.filter(isNotNull))),
    ...(type !== undefined && { type: Array.isArray(type) ? type.filter(isNotNull) : type }),
    ...others,
    ...(fallback !== null && { default: fallback }),
  });
}

/**
 * The shape as text carries it, where there is no null. A name is lost with the null, since its
 * component says more than can travel. The shape is returned as it is when it has no null.
 */
export function withoutNull(shape: Shape, open: readonly Shape[] = []): Shape {
  if (shape.kind === "null") return { kind: "never" };
  if (open.includes(shape)) return shape;
  const strip = (inner: Shape): Shape => withoutNull(inner, [...open, shape]);
  if (shape.kind === "union") {
    const members = shape.members.map(strip);
    return members.every((member, at) => member === shape.members[at])
      ? shape
      : { ...shape, members };
  }
  const inner = shape.kind === "array" ? shape.item : innerOf(shape);
  const stripped = inner && strip(inner);
  if (!stripped || stripped === inner) return shape;
  const own = shape.kind === "custom" && ownJsonSchemaOf(shape);
  if (own) {
    const { label, decode } = shape;
    return {
      kind: "custom",
      label,
      decode,
      wire: stripped,
      jsonSchema: () => schemaWithoutNull(own),
    };
  }
  if (shape.kind === "array") return { ...shape, item: stripped };
  if (shape.kind === "annotated") return { ...shape, name: undefined, inner: stripped };
  if (shape.kind !== "optional") return stripped;
  return shape.default?.() === null ? stripped : { ...shape, inner: stripped };
}
