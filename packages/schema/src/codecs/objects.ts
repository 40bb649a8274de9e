import type { Shape } from "../shape/shape.js";
import { shapeOf } from "../shape/shape-of.js";
import type { AnyCodec, ObjectCodec, OpenObjectCodec, Props } from "../types.js";
import { codecOf } from "./codec.js";

/**
 * An object. A field whose codec accepts `undefined` is an optional key. Other fields are dropped,
 * unless `rest` describes them; `rest: t.never` refuses them.
 */
export function object<P extends Props>(props: P): ObjectCodec<P>;
export function object<P extends Props, Rest extends AnyCodec>(
  props: P,
  options: { readonly rest: Rest },
): OpenObjectCodec<P, Rest>;
export function object(props: Props, options?: { readonly rest?: AnyCodec | undefined }): AnyCodec {
  return objectOf(props, options?.rest);
}

/** Builds an object codec, whose type the caller states. */
export function objectOf<C>(props: Props, rest: AnyCodec | undefined): C {
  const entries = Object.entries(props);
  const shape: Shape = {
    kind: "object",
    fields: entries.map(([name, codec]) => ({ name, shape: shapeOf(codec) })),
    ...(rest && { rest: { key: { kind: "string" }, value: shapeOf(rest) } }),
  };
  const name = `{ ${entries.map(([key, codec]) => `${key}: ${codec.name}`).join(", ")} }`;
  return codecOf(name, shape, { props, rest });
}
