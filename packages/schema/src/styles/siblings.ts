import { outlineOfShape } from "../shape/outline.js";
import type { Shape } from "../shape/shape.js";
import { choicesOf, objectsOf } from "./choices.js";
import type { ShapedParameter, Style } from "./style.js";

interface Named {
  readonly name: string;
  readonly shape: Shape | undefined;
}

const styles = new WeakMap<Shape, Style | undefined>();

/** Each parameter asks this of all the others, and an outline reads a whole shape. */
function styleOf(shape: Shape): Style | undefined {
  if (!styles.has(shape)) styles.set(shape, outlineOfShape(shape).style);
  return styles.get(shape);
}

/** The fields that a shape's objects name. */
export const fieldNamesOf = (shape: Shape): string[] =>
  objectsOf(shape).flatMap(({ fields }) => fields.map(({ name }) => name));

/** Whether a shape's objects keep keys that they do not name. */
export const isOpen = (shape: Shape): boolean =>
  objectsOf(shape).some(({ rest }) => rest && rest.value.kind !== "never");

/** Whether a parameter is an exploded object, whose fields stand beside the other parameters. */
export function isSpread(sibling: Named): sibling is Named & { shape: Shape } {
  const { shape } = sibling;
  const style = shape && styleOf(shape);
  if (!style?.explode || (style.name !== "form" && style.name !== "cookie")) return false;
  return !!shape && objectsOf(shape).length > 0;
}

/** Says whether a name on the wire belongs to another parameter. */
export function takenNames(parameter: ShapedParameter): (name: string) => boolean {
  const { others } = parameter;
  const names = new Set(
    others.flatMap((other) => (isSpread(other) ? fieldNamesOf(other.shape) : other.name)),
  );
  const stems = others
    .filter((other) => !isSpread(other) && !parameter.name.startsWith(`${other.name}[`))
    .filter(({ shape }) => shape && (choicesOf(shape).containers.length > 0 || styleOf(shape)))
    .map(({ name }) => `${name}[`);
  return (name) => names.has(name) || stems.some((stem) => name.startsWith(stem));
}
