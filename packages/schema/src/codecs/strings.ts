import type { StringConstraints } from "../constraints.js";
import type { Codec } from "../types.js";
import { assertRange, checkCount, checkIfAny } from "./checks.js";
import { codecOf } from "./codec.js";

/** A string. */
export function string(constraints: StringConstraints = {}): Codec<string> {
  const { minLength = 0, maxLength = Infinity, pattern } = constraints;
  assertRange("length", minLength, maxLength);
  const expression = pattern === undefined ? undefined : compilePattern(pattern);
  const check = checkIfAny(constraints, (value: string) => {
    // A code point takes one or two units, so most strings need no counting.
    const surelyFits = value.length >= 2 * minLength && value.length <= maxLength;
    return (
      (surelyFits ? undefined : checkCount(codePoints(value), "character", minLength, maxLength)) ??
      (expression?.test(value) === false ? `a string matching /${pattern}/` : undefined)
    );
  });
  return codecOf("string", { kind: "string", constraints, check });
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
