import { isOptional } from "../engine/walk.js";
import { childrenOf } from "../shape/inspect.js";
import { type Outline, outlineOfShape } from "../shape/outline.js";
import type { ArrayShape, ObjectShape, Shape, TupleShape } from "../shape/shape.js";

export type Container = ArrayShape | TupleShape | ObjectShape;

/** All that a shape's value may be, with its wrappers, unions and intersections worked out. */
export interface Choices {
  /** Of the strings, numbers, booleans and nulls alone. */
  readonly outline: Outline;
  /** Whether it may be a string, a number or a boolean. */
  readonly hasScalar: boolean;
  readonly containers: readonly Container[];
  readonly isOptional: boolean;
  /** Nothing is known of the value. */
  readonly isOpaque: boolean;
}

export const ANY: Shape = { kind: "any" };

const isContainer = (shape: Shape): shape is Container =>
  shape.kind === "array" || shape.kind === "tuple" || shape.kind === "object";

function both(left: Shape, right: Shape): Shape {
  if (left.kind !== "object" || right.kind !== "object") return left.kind === "any" ? right : left;
  const fields = new Map(left.fields.map((field) => [field.name, field]));
  for (const { name, shape } of right.fields) {
    const other = fields.get(name)?.shape;
    fields.set(name, {
      name,
      shape: other ? { kind: "intersection", members: [other, shape] } : shape,
    });
  }
  // Whatever one side forbids, the whole codec refuses later.
  const rest = [left.rest, right.rest].find((one) => one && one.value.kind !== "never");
  return { kind: "object", fields: [...fields.values()], ...(rest && { rest }) };
}

function alternativesOf(shape: Shape): Shape[] {
  if (shape.kind === "never") return [];
  if (shape.kind === "custom" && !shape.wire) return [ANY];
  const inside = isContainer(shape) ? [] : childrenOf(shape).map(alternativesOf);
  if (inside.length === 0) return [shape];
  if (shape.kind !== "intersection") return inside.flat();
  return inside.reduce((lefts, rights) =>
    lefts.flatMap((left) => rights.map((right) => both(left, right))),
  );
}

const known = new WeakMap<Shape, Choices>();

export function choicesOf(shape: Shape): Choices {
  const cached = known.get(shape);
  if (cached) return cached;
  const all = alternativesOf(shape);
  const members = all.filter((one) => !isContainer(one));
  const choices = {
    outline: outlineOfShape({ kind: "union", members }),
    hasScalar: members.some(({ kind }) => kind !== "null"),
    containers: all.filter(isContainer),
    isOptional: isOptional(shape),
    isOpaque: members.some(({ kind }) => kind === "any"),
  };
  known.set(shape, choices);
  return choices;
}

export const objectsOf = (shape: Shape): ObjectShape[] =>
  choicesOf(shape).containers.filter((one) => one.kind === "object");

/** Whether any text at all may be a value of the shape. */
export function takesAnyText(shape: Shape): boolean {
  const { outline, isOpaque } = choicesOf(shape);
  return isOpaque || (outline.types.has("string") && outline.format === undefined);
}

/** The shape of an item or field, if the container describes it. */
export function shapeAt(container: Container, key: string | number): Shape | undefined {
  if (container.kind === "array") return container.item;
  if (container.kind === "tuple") return container.items[Number(key)];
  return container.fields.find(({ name }) => name === key)?.shape ?? container.rest?.value;
}
