import type * as t from "io-ts";
import { loadFullMasker } from "../secrets/full-masker.js";
import { customShape } from "../shape/foreign.js";
import type { Shape } from "../shape/shape.js";
import { shapeOf } from "../shape/shape-of.js";
import { asCodec } from "../standard/standard.js";
import type {
  AnyCodec,
  AnySchema,
  Received,
  Sent,
  StandardSchema,
  TwoViewSchema,
} from "../types.js";
import { encodeOrThrow, standardProps } from "./codec.js";

/** What documents say of a codec whose sent type is `A`. */
export interface Annotations<A> {
  /** Makes the codec a component of the document, referred to wherever it is used. */
  readonly name?: string;
  readonly title?: string;
  readonly description?: string;
  /** Values as the program has them. Documents show them encoded. */
  readonly examples?: readonly A[];
  readonly deprecated?: boolean;
  /** The value never appears in a message. */
  readonly secret?: boolean;
}

// A union, since an index signature alone would refuse annotations whose type is an interface.
/** Annotations that may also have any `x-` field, for the document. */
type Extended<Given> = Given | (Given & { readonly [name: `x-${string}`]: unknown });

/** A copy of a codec, with documentation. The codec itself is unchanged. */
export function annotate<C extends AnyCodec>(
  codec: C,
  annotations: Extended<Annotations<NoInfer<Sent<C>>>>,
): C;
/** A zod, valibot or ArkType schema as a codec, with documentation. */
export function annotate<C extends StandardSchema>(
  schema: C,
  annotations: Extended<Annotations<NoInfer<Sent<C>>>>,
): TwoViewSchema<Received<C>, Sent<C>>;
export function annotate(schema: AnySchema, annotations: Annotations<unknown>): AnyCodec {
  const codec = asCodec(schema);
  const { examples, ...words } = annotations;
  if (words.secret) loadFullMasker();
  const extensions = Object.entries(words).filter(([key]) => key.startsWith("x-"));
  const name = words.name ?? codec.name;
  const inner = shapeOf(words.name === undefined ? codec : unnamed(codec));
  const encodeExample = (example: unknown): unknown =>
    encodeOrThrow(inner, example, `An example does not fit ${name}`);
  return reshaped(codec, name, {
    ...words,
    ...(extensions.length > 0 && { keywords: Object.fromEntries(extensions) }),
    kind: "annotated",
    inner,
    ...(examples && { examples: () => examples.map(encodeExample) }),
  });
}

/** A copy of a codec that documents write out in place. A recursive codec keeps its name. */
export function unnamed<C extends AnyCodec>(codec: C): C {
  return reshaped(codec, codec.name, withoutName(shapeOf(codec)));
}

/**
 * Says what a custom `t.Type` or a pipe looks like on the wire. The codec keeps its own logic, and
 * `wire` documents it, says how to read it from text, and decides which fields travel.
 */
export function withWire<C extends AnyCodec>(codec: C, wire: AnySchema): C {
  const wireShape = shapeOf(wire);
  const custom = customShape(asType(codec), () => wireShape);
  // Annotations stay, so that a secret is still a secret.
  const replace = (shape: Shape): Shape =>
    shape.kind === "annotated" ? { ...shape, inner: replace(shape.inner) } : custom;
  return reshaped(codec, codec.name, replace(shapeOf(codec)));
}

function withoutName(shape: Shape): Shape {
  if (shape.kind !== "annotated") return shape;
  const { kind, name: _, inner, ...others } = shape;
  const bare = withoutName(inner);
  return Object.keys(others).length ? { ...others, kind, inner: bare } : bare;
}

/** The copy keeps its class and fields, so `t.exact`, `t.union` and `pick` still see into it. */
export function reshaped<C extends AnyCodec>(codec: C, name: string, shape: Shape): C {
  const copy = Object.assign(Object.create(Object.getPrototypeOf(codec)), codec);
  return Object.assign(copy, {
    name,
    "~shape": shape,
    "~standard": standardProps(shape),
    decode: asType(codec).decode.bind(copy),
  });
}

// `AnyCodec` is kept small for the type checker's sake; this is what stands behind it.
function asType(codec: AnyCodec): t.Type<unknown> {
  return codec as t.Type<unknown>;
}
