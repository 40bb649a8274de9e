import type { NumberConstraints } from "../constraints.js";
import type { Check } from "../shape/shape.js";
import type { Codec } from "../types.js";
import { assertRange, checkIfAny } from "./checks.js";
import { plainCodecOf } from "./codec.js";

/** A finite number. */
export function number(constraints: NumberConstraints = {}): Codec<number> {
  return numeric("number", false, constraints);
}

/** An integer that JavaScript holds exactly. For larger ones, use `bigint`. */
export function int(constraints: NumberConstraints = {}): Codec<number> {
  return numeric("int", true, constraints);
}

/** `true` or `false`. */
export function boolean(): Codec<boolean> {
  return plainCodecOf("boolean", { kind: "boolean" });
}

function numeric(name: string, integer: boolean, constraints: NumberConstraints): Codec<number> {
  const check = checkIfAny(constraints, numberCheck(constraints));
  return plainCodecOf(name, { kind: "number", integer, constraints, check });
}

/** Enforces the limits on a number. */
export function numberCheck(constraints: NumberConstraints): Check<number> {
  const { minimum = -Infinity, exclusiveMinimum = -Infinity, multipleOf } = constraints;
  const { maximum = Infinity, exclusiveMaximum = Infinity } = constraints;
  assertRange("number", Math.max(minimum, exclusiveMinimum), Math.min(maximum, exclusiveMaximum));
  if (multipleOf !== undefined && !(multipleOf > 0))
    throw new RangeError(`multipleOf must be above 0, got ${multipleOf}`);
  return (value) => {
    if (value < minimum) return `at least ${minimum}`;
    if (value > maximum) return `at most ${maximum}`;
    if (value <= exclusiveMinimum) return `more than ${exclusiveMinimum}`;
    if (value >= exclusiveMaximum) return `less than ${exclusiveMaximum}`;
    return multipleOf && !isMultiple(value, multipleOf) ? `a multiple of ${multipleOf}` : undefined;
  };
}

/** Divides the decimal numbers as they are written, since in binary 0.07 / 0.01 is not 7. */
function isMultiple(value: number, step: number): boolean {
  return !(scaled(value) % scaled(step));
}

/** A number times 10^340, which makes even the smallest one whole. */
function scaled(value: number): bigint {
  const [whole, fraction = "", exponent = ""] = value.toExponential().split(/(?:\.(\d+))?e/);
  return BigInt(whole + fraction) * 10n ** BigInt(340 + +exponent - fraction.length);
}
