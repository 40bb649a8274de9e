import type { StringConstraints } from "../constraints.js";
import type { Check } from "../shape/shape.js";
import type { Codec } from "../types.js";
import { assertRange, checkCount, checkIfAny } from "./checks.js";
import { plainCodecOf } from "./codec.js";

/** A string. */
export function string(constraints: StringConstraints = {}): Codec<string> {
  assertRange("length", constraints.minLength ?? 0, constraints.maxLength);
  const check = checkIfAny(constraints, stringCheck(constraints));
  return plainCodecOf("string", { kind: "string", constraints, check });
}

/** Enforces the limits on a string. */
export function stringCheck(constraints: StringConstraints): Check<string> {
  const { minLength = 0, maxLength = Infinity, pattern } = constraints;
  const expression = pattern === undefined ? undefined : compilePattern(pattern);
  return (value) => {
    // A code point takes one or two units, so most strings need no counting.
    const surelyFits = value.length >= 2 * minLength && value.length <= maxLength;
    return (
      (surelyFits ? undefined : checkCount(codePoints(value), "character", minLength, maxLength)) ??
      (expression?.test(value) === false ? `a string matching /${pattern}/` : undefined)
    );
  };
}

function codePoints(text: string): number {
  let count = 0;
  for (const _ of text) count++;
  return count;
}

function compilePattern(pattern: string): RegExp {
  if (typeof pattern !== "string")
    throw new TypeError("A pattern is a string: pass the RegExp's .source");
  try {
    return new RegExp(pattern, "u");
  } catch {
    // Patterns from other people's documents often escape what Unicode mode forbids to escape.
    return new RegExp(pattern);
  }
}
