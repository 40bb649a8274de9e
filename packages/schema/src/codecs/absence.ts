import type { Option } from "fp-ts/lib/Option.js";
import { copyOf } from "../engine/copy.js";
import { unmet } from "../engine/problem-tree.js";
import { isObject } from "../engine/run.js";
import type { ConversionShape, Shape } from "../shape/shape.js";
import { shapeOf } from "../shape/shape-of.js";
import { nameOf } from "../standard/standard.js";
import type { AnySchema, Received, SchemaOver, Sent, TwoViewSchema } from "../types.js";
import { codecOf, encodeOrThrow } from "./codec.js";

/** A value that may be absent, which is `undefined`. It does not accept `null`: see `nullable`. */
export function optional<C extends AnySchema>(
  codec: C,
): SchemaOver<C, Received<C> | undefined, Sent<C> | undefined> {
  return codecOf(`(${nameOf(codec)} | undefined)`, { kind: "optional", inner: shapeOf(codec) });
}

/** A value that may be `null`. */
export function nullable<C extends AnySchema>(
  codec: C,
): SchemaOver<C, Received<C> | null, Sent<C> | null> {
  return codecOf(`(${nameOf(codec)} | null)`, orNull(codec));
}

/** A value that the sender may leave out. The receiver then gets a fresh copy of `value`. */
export function withDefault<C extends AnySchema>(
  codec: C,
  value: NoInfer<Sent<C>>,
): TwoViewSchema<Received<C>, Sent<C> | undefined> {
  const inner = shapeOf(codec);
  let wire: unknown;
  const fresh = (): unknown => {
    wire ??= encodeOrThrow(inner, value, `The default does not fit ${nameOf(codec)}`);
    return copyOf(wire);
  };
  // Other shapes may refer to a recursive codec that is not defined yet.
  if (inner.kind === "string" || inner.kind === "number" || inner.kind === "enum") fresh();
  return codecOf(nameOf(codec), { kind: "optional", inner, default: fresh });
}

/** An fp-ts `Option`. Absent and `null` are both `None`, which is sent as absent where it can be. */
export function option<C extends AnySchema>(
  codec: C,
): SchemaOver<C, Option<Received<C>>, Option<Sent<C>>> {
  return codecOf(
    `Option<${nameOf(codec)}>`,
    optionShape({ kind: "optional", inner: orNull(codec) }),
  );
}

/** An `Option` that travels as `inner`. */
export function optionShape(inner: Shape): ConversionShape {
  return {
    kind: "conversion",
    inner,
    decode: (value) => (value == null ? { _tag: "None" } : { _tag: "Some", value }),
    encode: (value) => {
      if (isObject(value) && value._tag === "None") return undefined;
      if (isObject(value) && value._tag === "Some" && value.value != null) return value.value;
      return unmet("None, or Some of a value", value, "type");
    },
  };
}

function orNull(codec: AnySchema): Shape {
  return { kind: "union", members: [shapeOf(codec), { kind: "null" }] };
}
