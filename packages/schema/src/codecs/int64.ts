import type { NumberConstraints } from "../constraints.js";
import { unmet } from "../engine/problem-tree.js";
import { setStringify } from "../engine/stringify.js";
import type { ConversionShape, NumberShape } from "../shape/shape.js";
import type { Codec } from "../types.js";
import { assertRange } from "./checks.js";
import { codecOf } from "./codec.js";
import { rereadExactly, stringifyExactly } from "./exact-json.js";

/** The bounds of an `int64`. */
export type Int64Constraints = Omit<NumberConstraints, "multipleOf" | "format">;

/**
 * A signed 64-bit integer, as a `bigint`. It travels as a JSON number with all its digits, as
 * other languages write it. `bigint` travels as a string, which any JavaScript client can read.
 */
export function int64(constraints: Int64Constraints = {}): Codec<bigint, number | bigint> {
  return codecOf("int64", int64Shape(constraints));
}

export function int64Shape(constraints: Int64Constraints): ConversionShape {
  const { minimum = -Infinity, exclusiveMinimum = -Infinity } = constraints;
  const { maximum = Infinity, exclusiveMaximum = Infinity } = constraints;
  assertRange("number", Math.max(minimum, exclusiveMinimum), Math.min(maximum, exclusiveMaximum));
  setStringify(stringifyExactly);
  const check = (value: number): string | undefined => {
    if (value < -(2 ** 63) || value >= 2 ** 63) return "an integer of 64 bits";
    if (value < minimum) return `at least ${minimum}`;
    if (value > maximum) return `at most ${maximum}`;
    if (value <= exclusiveMinimum) return `more than ${exclusiveMinimum}`;
    return value >= exclusiveMaximum ? `less than ${exclusiveMaximum}` : undefined;
  };
  const inner: NumberShape = {
    kind: "number",
    integer: true,
    constraints: { ...constraints, format: "int64" },
    check,
    reread: rereadExactly,
  };
  return {
    kind: "conversion",
    inner,
    // The inner shape has made sure of an integer.
    decode: (json: unknown) => BigInt(json as number | bigint),
    encode: (value: unknown) => {
      if (typeof value !== "bigint") return unmet("a bigint", value, "type");
      return Number.isSafeInteger(Number(value)) ? Number(value) : value;
    },
  };
}
