import { outlineOf } from "../shape/outline.js";
import { shapeOf } from "../shape/shape-of.js";
import type { AnyCodec } from "../types.js";
import { choicesOf, objectsOf } from "./choices.js";
import type { Parameter, Style } from "./style.js";

interface Named {
  readonly name: string;
  readonly codec: AnyCodec | undefined;
}

const styles = new WeakMap<AnyCodec, Style | undefined>();

/** Each parameter asks this of all the others, and an outline reads a whole shape. */
function styleOf(codec: AnyCodec): Style | undefined {
  if (!styles.has(codec)) styles.set(codec, outlineOf(codec).style);
  return styles.get(codec);
}

/** The fields that a codec's objects name. */
export const fieldNamesOf = (codec: AnyCodec): string[] =>
  objectsOf(shapeOf(codec)).flatMap(({ fields }) => fields.map(({ name }) => name));

/** Whether a codec's objects keep keys that they do not name. */
export const isOpen = (codec: AnyCodec): boolean =>
  objectsOf(shapeOf(codec)).some(({ rest }) => rest && rest.value.kind !== "never");

/** Whether a parameter is an exploded object, whose fields stand beside the other parameters. */
export function isSpread(sibling: Named): sibling is Named & { codec: AnyCodec } {
  const { codec } = sibling;
  const style = codec && styleOf(codec);
  if (!style?.explode || (style.name !== "form" && style.name !== "cookie")) return false;
  return !!codec && objectsOf(shapeOf(codec)).length > 0;
}

/** The other parameters in the same place. */
export function othersOf({ name: own, place, siblings }: Parameter): Named[] {
  return siblings.flatMap(({ kind = place, name, codec }) =>
    kind === place && name !== undefined && name !== own ? { name, codec } : [],
  );
}

/** Says whether a name on the wire belongs to another parameter. */
export function takenNames(parameter: Parameter): (name: string) => boolean {
  const others = othersOf(parameter);
  const names = new Set(
    others.flatMap((other) => (isSpread(other) ? fieldNamesOf(other.codec) : other.name)),
  );
  const stems = others
    .filter((other) => !isSpread(other) && !parameter.name.startsWith(`${other.name}[`))
    .filter(
      ({ codec }) => codec && (choicesOf(shapeOf(codec)).containers.length > 0 || styleOf(codec)),
    )
    .map(({ name }) => `${name}[`);
  return (name) => names.has(name) || stems.some((stem) => name.startsWith(stem));
}
