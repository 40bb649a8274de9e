import { codecOf } from "../codecs/codec.js";
import type { Codec, StandardSchema } from "../types.js";
import { problemsOf } from "./parse.js";
import { type StandardShape, standardShape } from "./standard.js";

/**
 * A zod 4 schema that the sender runs backwards, so both sides hold its output. Convert with
 * `z.codec`: a one-way `transform` or `preprocess` inside it is refused at mount.
 *
 * @example
 * const Price = s.twoWay(z.codec(z.int(), z.instanceof(Money), { decode: toMoney, encode: toCents }));
 */
export function twoWay<Output>(
  schema: StandardSchema<unknown, Output> & { readonly _zod: unknown },
): Codec<Output, unknown> {
  if (!schema?._zod) throw new TypeError("s.twoWay takes a schema of zod 4 or zod/mini");
  const forward = standardShape(schema);
  // zod/mini has no method to encode with, but all that `encode` does is to set this.
  const backward: StandardShape["backward"] = (value) =>
    forward.schema.safeParse?.(value, { direction: "backward" }) ?? {};
  const shape: StandardShape = {
    kind: "custom",
    label: forward.label,
    schema: forward.schema,
    isTwoWay: true,
    backward,
    get wire() {
      return forward.wire;
    },
    jsonSchema: (target) => forward.jsonSchema?.(target),
    decode: forward.decode,
    walk: (value, run, depth) => {
      if (!run.outbound) return forward.walk(value, run, depth);
      const { data, error } = backward(value);
      return error?.issues ? problemsOf(error.issues, value) : forward.walk(data, run, depth);
    },
  };
  return codecOf(shape.label, shape);
}
