import type { ArrayConstraints, NumberConstraints, StringConstraints } from "@endpoints-ts/schema";
import { arrayCheck, numberCheck, stringCheck } from "@endpoints-ts/schema/internal";
import type { Rule } from "./check.js";

/** Limits on a string. They stand apart, so that a string without any brings none of their code. */
export const stringLimits: (limits: StringConstraints) => Rule<string> = stringCheck;

/** Limits on a string whose pattern is that of a format, which messages name in its place. */
export function formatLimits(format: string, limits: StringConstraints): Rule<string> {
  const rule = stringCheck(limits);
  return (value) => rule(value)?.replace(/^a string matching .*/s, () => `a valid ${format}`);
}

/** Limits on a number. */
export const numberLimits: (limits: NumberConstraints) => Rule<number> = numberCheck;

/** Limits on an array. */
export const arrayLimits: (limits: ArrayConstraints) => Rule<readonly unknown[]> = arrayCheck;
