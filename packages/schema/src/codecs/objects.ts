import type { Shape } from "../shape/shape.js";
import { shapeOf } from "../shape/shape-of.js";
import { nameOf } from "../standard/standard.js";
import type { AnyCodec, AnySchema, ObjectSchema, OpenObjectSchema, SchemaProps } from "../types.js";
import { codecOf } from "./codec.js";

/**
 * An object. A field whose codec accepts `undefined` is an optional key. Other fields are dropped,
 * unless `rest` describes them; `rest: t.never` refuses them.
 */
export function object<P extends SchemaProps>(props: P): ObjectSchema<P>;
export function object<P extends SchemaProps, Rest extends AnySchema>(
  props: P,
  options: { readonly rest: Rest },
): OpenObjectSchema<P, Rest>;
export function object(
  props: SchemaProps,
  options?: { readonly rest?: AnySchema | undefined },
): AnyCodec {
  return objectOf(props, options?.rest);
}

/** Builds an object codec, whose type the caller states. */
export function objectOf<C>(props: SchemaProps, rest: AnySchema | undefined): C {
  const entries = Object.entries(props);
  const shape: Shape = {
    kind: "object",
    fields: entries.map(([name, codec]) => ({ name, shape: shapeOf(codec) })),
    ...(rest && { rest: { key: { kind: "string" }, value: shapeOf(rest) } }),
  };
  const name = `{ ${entries.map(([key, codec]) => `${key}: ${nameOf(codec)}`).join(", ")} }`;
  return codecOf(name, shape, { props, rest });
}
