import type { Check } from "../shape/shape.js";

/** Refuses, where the codec is defined, a lower bound above its upper bound, or a NaN. */
export function assertRange(what: string, low: number = -Infinity, high: number = Infinity): void {
  if (!(low <= high)) throw new RangeError(`No ${what} is between ${low} and ${high}`);
}

/** What was expected of a count that is out of its range. */
export function checkCount(
  count: number,
  unit: string,
  least = 0,
  most: number = Infinity,
): string | undefined {
  if (count >= least && count <= most) return undefined;
  const [side, bound] = count < least ? ["least", least] : ["most", most];
  return `at ${side} ${bound} ${unit}${bound === 1 ? "" : "s"}`;
}

/** Leaves out the check of a codec that has no constraints, so that it costs nothing. */
export function checkIfAny<A>(constraints: object, check: Check<A>): Check<A> | undefined {
  return Object.keys(constraints).some((key) => key !== "format") ? check : undefined;
}
