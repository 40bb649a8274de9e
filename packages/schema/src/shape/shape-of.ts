import { loadExtras } from "../engine/load-extras.js";
import { shareOutcomes } from "../engine/sharing.js";
import type { AnySchema } from "../types.js";
import { COLLECTION_NAME, customShape } from "./foreign.js";
import { type Reflected, readByTag, reading, readShape } from "./read-shape.js";
import type { Shape } from "./shape.js";

/** Reads any codec or Standard Schema as its wire form. The same codec always gives the same object. */
export function shapeOf(codec: AnySchema): Shape {
  loadFullShapes();
  return readShape(codec);
}

/**
 * Brings what only documents need of a shape, and what only a codec of ours that holds another
 * needs of the engine. A page with neither calls no `shapeOf`, and so does not carry this.
 */
export function loadFullShapes(): void {
  if (reading.byTag === readInFull) return;
  Object.assign(reading, { byTag: readInFull, shapes: new WeakMap() });
  shareOutcomes();
  loadExtras();
}

function readInFull(codec: Reflected): Shape {
  if (codec._tag === "RecursiveType") return lazyShape(codec.name, () => codec.type);
  return withGivenName(codec, withKnownBounds(codec, readByTag(codec)));
}

/** Documents the bounds of codecs of io-ts-types. Their own logic does the checking. */
function withKnownBounds(codec: Reflected, shape: Shape): Shape {
  const { name } = codec;
  if (shape.kind === "refinement" && name === "NonEmptyString") {
    const { inner } = shape;
    if (inner.kind !== "string" || inner.check) return shape;
    return { ...shape, inner: { ...inner, constraints: { minLength: 1 } } };
  }
  // A tag may lead to another codec's shape, as that of `t.readonly` does.
  if (shape.kind !== "custom" || shape.label !== name || !COLLECTION_NAME.test(name)) return shape;
  const constraints = /^\w*Array/.test(name) ? { minItems: 1 } : { uniqueItems: true };
  return customShape(codec, () => {
    const { wire } = shape;
    return wire?.kind === "array" ? { ...wire, constraints } : wire;
  });
}

/** How the names start that io-ts and io-ts-types give a codec when its user gives none. */
const DEFAULT_NAME =
  /^([{(["]|(Readonly|ReadonlyArray|Array|Partial|Exact|Option|Some)<|(withFallback|fromNullable)\(|Int(eger)?$|$)/;

/** The tags of the combinators that take a name. A recursive codec's name is on its lazy shape. */
const TAKES_NAME =
  /^(Literal|Keyof|Array|Readonly|Tuple|Exact|Interface|Intersection|Partial|Dictionary|Union|Refinement)/;

function withGivenName({ _tag = "", name, value }: Reflected, inner: Shape): Shape {
  // A number or a boolean literal is named after its value.
  const isGiven = TAKES_NAME.test(_tag) && name !== `${value}` && !DEFAULT_NAME.test(name);
  return isGiven ? { kind: "annotated", name, inner } : inner;
}

/** The shape of a recursive codec, whose definition is read when it is first needed. */
export function lazyShape(name: string, define: () => AnySchema): Shape {
  let resolved: Shape | undefined;
  const resolve = (): Shape => (resolved ??= withoutRepeatedName(shapeOf(define()), name));
  return { kind: "lazy", name, resolve };
}

/** `t.recursion` gives its name to its definition too. A layer that says only that is dropped. */
function withoutRepeatedName(shape: Shape, outerName: string): Shape {
  if (shape.kind !== "annotated") return shape;
  const { kind: _, name, inner, ...annotations } = shape;
  return name === outerName && !Object.keys(annotations).length ? inner : shape;
}
