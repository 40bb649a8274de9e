import type { NumberShape } from "@endpoints-ts/schema/shape";
import type { Arbitrary } from "fast-check";
import * as fc from "fast-check";
import { usualRange } from "./plausible.js";
import { NoValueError, sift } from "./sift.js";

const SAFE = Number.MAX_SAFE_INTEGER;

/** Numbers that keep a shape's constraints. `noun` is what the field is called. */
export function numbers(shape: NumberShape, plausible: boolean, noun: string): Arbitrary<number> {
  const { constraints = {}, integer } = shape;
  const { exclusiveMinimum = -Infinity, exclusiveMaximum = Infinity, multipleOf } = constraints;
  const widest = constraints.format === "int32" ? 2 ** 31 - 1 : integer ? SAFE : Number.MAX_VALUE;
  const lowest = Math.max(constraints.minimum ?? -widest, exclusiveMinimum);
  const highest = Math.min(constraints.maximum ?? widest, exclusiveMaximum);
  const what = `${integer ? "an integer" : "a number"} with ${JSON.stringify(constraints)}`;
  const fits = (value: number): boolean =>
    value >= lowest &&
    value <= highest &&
    value !== exclusiveMinimum &&
    value !== exclusiveMaximum &&
    (!integer || Number.isSafeInteger(value)) &&
    shape.check?.(value) === undefined;

  const step = multipleOf ?? (integer ? 1 : 0.01);
  /** The multiples of the step in a range, which is moved to lie within the limits. */
  const near = (from: number, to: number): Arbitrary<number>[] => {
    const span = Math.max(to - from, 10 * step);
    const start = Math.max(lowest, Math.min(from, highest - span));
    const end = Math.min(highest, start + span);
    const min = Math.max(-SAFE, Math.ceil(start / step - 1e-9));
    const max = Math.min(SAFE, Math.floor(end / step + 1e-9));
    // Rounded, because in binary 7 times 0.01 is not 0.07. Adding 0 turns -0, which JSON lacks, to 0.
    const scale = (n: number): number =>
      0 + (Number.isInteger(step) ? n * step : Number((n * step).toPrecision(15)));
    return min <= max ? [fc.integer({ min: min + 0, max: max + 0 }).map(scale)] : [];
  };
  const isStepped = integer || multipleOf !== undefined;
  const whole = isStepped
    ? near(Math.max(lowest, -SAFE), Math.min(highest, SAFE))
    : [fc.double({ min: lowest, max: highest, noNaN: true }).map((value) => value + 0)];
  const isRoomy = isStepped || highest - lowest > 3 * step;
  const sources =
    plausible && isRoomy
      ? near(...usualRange(noun))
      : [...near(-10, 100), ...near(-100_000, 100_000), ...whole];
  if (sources.length === 0) throw new NoValueError(what, "No number is within these limits.");
  return sift(fc.oneof({ withCrossShrink: true }, ...sources), fits, what);
}

/** The JSON values of an `int64`, which are bigints where a number would be rounded. */
export function longIntegers(shape: NumberShape, noun: string): Arbitrary<number | bigint> {
  const short = numbers(shape, false, noun);
  // The check compares, and so takes a bigint.
  const fits = (value: bigint): boolean => shape.check?.(value as never) === undefined;
  const long = fc.tuple(short, fc.bigInt(BigInt(SAFE) + 1n, 2n ** 63n - 1n), fc.boolean());
  return fc.oneof(
    short,
    long.map(([other, size, isNegative]) => {
      const value = isNegative ? -size : size;
      return fits(value) ? value : other;
    }),
  );
}
