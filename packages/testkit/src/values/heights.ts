import { detailedWireOf, isOptional, type Shape } from "@endpoints-ts/schema/shape";
import { reachableFrom } from "./codec.js";

const heights = new WeakMap<Shape, number>();

const known = (shape: Shape): number => heights.get(shape) ?? Infinity;

function estimate(shape: Shape): number {
  switch (shape.kind) {
    case "never":
      return Infinity;
    case "enum":
      return shape.values.length > 0 ? 0 : Infinity;
    case "lazy":
      return 1 + known(shape.resolve());
    case "array":
      return shape.constraints?.minItems ? known(shape.item) : 0;
    case "tuple":
      return Math.max(0, ...shape.items.map(known));
    case "object":
      return Math.max(0, ...shape.fields.map((field) => known(field.shape)));
    case "union":
      return Math.min(...shape.members.map(known));
    case "intersection":
      return Math.max(0, ...shape.members.map(known));
    case "annotated":
    case "refinement":
    case "conversion":
      return known(shape.inner);
    case "custom": {
      const wire = detailedWireOf(shape);
      return wire && !isOptional(shape) ? known(wire) : 0;
    }
    default:
      return 0;
  }
}

/** How often a shape's smallest value recurses: `Infinity` if it has no finite value at all. */
export function heightOf(root: Shape): number {
  if (!heights.has(root)) {
    const fresh = reachableFrom(root)
      .filter((shape) => !heights.has(shape))
      .reverse();
    for (let isChanging = true; isChanging; ) {
      isChanging = false;
      for (const shape of fresh) {
        const height = estimate(shape);
        isChanging ||= height < known(shape);
        heights.set(shape, height);
      }
    }
  }
  return known(root);
}
