import { childrenOf } from "../shape/inspect.js";
import type { Field, ObjectShape, Shape, UnionShape } from "../shape/shape.js";

/** Whether a shape passes a test, itself or through the shapes that see the very same value. */
function atTop(root: Shape, test: (shape: Shape) => boolean): boolean {
  const found = new Set([root]);
  for (const shape of found) {
    if (test(shape)) return true;
    if (shape.kind !== "array" && shape.kind !== "tuple" && shape.kind !== "object")
      for (const child of childrenOf(shape)) found.add(child);
  }
  return false;
}

/** False only if the shape surely refuses `undefined`, and so never encodes as absent. */
export function mayBeAbsent(shape: Shape): boolean {
  return atTop(shape, ({ kind }) => kind === "optional" || kind === "any" || kind === "custom");
}

/** False only if the shape surely never decodes to `undefined`. */
export function mayDecodeAsAbsent(shape: Shape): boolean {
  return mayBeAbsent(shape) || atTop(shape, ({ kind }) => kind === "conversion");
}

/** Whether two members might accept one array or object, so that they would have to be weighed. */
export function overlaps({ members }: UnionShape, outbound: boolean): boolean {
  const takesAll = ({ kind }: Shape): boolean =>
    kind === "any" || kind === "custom" || (outbound && kind === "conversion");
  return [
    ["object", "file"],
    ["array", "tuple"],
  ].some(
    (kinds) =>
      members.filter((member) =>
        atTop(member, (shape) => takesAll(shape) || kinds.includes(shape.kind)),
      ).length > 1,
  );
}

/** An intersection of objects with no field in common, as one object. */
export function asOneObject(shape: Shape): ObjectShape | undefined {
  const fields = fieldsOf(shape);
  const distinct = fields && new Set(fields.map(({ name }) => name)).size === fields.length;
  return distinct ? { kind: "object", fields } : undefined;
}

function fieldsOf(shape: Shape): readonly Field[] | undefined {
  if (shape.kind === "object") return shape.rest ? undefined : shape.fields;
  if (shape.kind !== "annotated" && shape.kind !== "intersection") return undefined;
  const parts = childrenOf(shape).map(fieldsOf);
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}
