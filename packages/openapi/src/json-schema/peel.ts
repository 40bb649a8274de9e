import type { Shape } from "@endpoints-ts/schema/shape";

/** What a shape wraps, if it is only a wrapper. */
export function innerOf(shape: Shape): Shape | undefined {
  if (shape.kind === "lazy") return shape.resolve();
  if (shape.kind === "custom") return shape.wire;
  return "inner" in shape ? shape.inner : undefined;
}

/** The shape and all that it wraps, from the outside in. */
export function layersOf(shape: Shape): Shape[] {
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
  if (shape.kind === "array") return { ...shape, item: stripped };
  if (shape.kind === "annotated") return { ...shape, name: undefined, inner: stripped };
  if (shape.kind !== "optional") return stripped;
  return shape.default?.() === null ? stripped : { ...shape, inner: stripped };
}
