import type { Arbitrary, Random, Value } from "fast-check";
import * as fc from "fast-check";
import { draw } from "./draw.js";

const TRIES = 2000;

/** No value could be generated. */
export class NoValueError extends Error {
  override readonly name: string = "NoValueError";

  constructor(what: string, advice: string = "Give it examples, or values with supply().") {
    super(`Found no value for ${what}. ${advice}`);
  }
}

class Sifted<T> extends fc.Arbitrary<T> {
  constructor(
    private readonly source: Arbitrary<T>,
    private readonly accepts: (value: T) => boolean,
    private readonly what: string,
  ) {
    super();
  }

  generate(random: Random, bias: number | undefined): Value<T> {
    for (let tries = 0; tries < TRIES; tries++) {
      // A bias leans to the few extreme values, which may all be refused.
      const drawn = this.source.generate(random, tries < 10 ? bias : undefined);
      if (this.accepts(drawn.value)) return drawn;
    }
    throw new NoValueError(`${this.what} in ${TRIES} tries`);
  }

  canShrinkWithoutContext(value: unknown): value is T {
    return this.source.canShrinkWithoutContext(value) && this.accepts(value);
  }

  shrink(value: T, context: unknown): ReturnType<Arbitrary<T>["shrink"]> {
    return this.source.shrink(value, context).filter((smaller) => this.accepts(smaller.value));
  }
}

/** As fast-check's `filter`, which never gives up, but it throws when nothing passes. */
export function sift<T>(
  source: Arbitrary<T>,
  accepts: (value: T) => boolean,
  what: string,
): Arbitrary<T> {
  return new Sifted(source, accepts, what);
}

/** The arbitrary, if it can be built and gives values. */
export function ifFruitful<T>(build: () => Arbitrary<T>): Arbitrary<T> | undefined {
  try {
    const arbitrary = build();
    draw(arbitrary, 0, 5);
    return arbitrary;
  } catch (error) {
    if (error instanceof NoValueError) return undefined;
    throw error;
  }
}
