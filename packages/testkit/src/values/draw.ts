import type { Arbitrary } from "fast-check";
import * as fc from "fast-check";

/** Some values, the same for the same seed whatever fast-check's global settings are. */
export function draw<T>(arbitrary: Arbitrary<T>, seed: number, numRuns: number): T[] {
  if (fc.__version.startsWith("4.")) {
    return fc.sample(arbitrary, { seed, numRuns, unbiased: true, examples: [] });
  }
  // From fast-check 5 on, `sample` is asynchronous, and an arbitrary is built synchronously.
  const random = new fc.Random(new Counter(seed));
  return Array.from({ length: numRuns }, () => arbitrary.generate(random, undefined).value);
}

/** A source of 32-bit numbers: a counter whose bits are mixed. fast-check exports none. */
class Counter {
  constructor(private state: number) {}

  next(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return mixed ^ (mixed >>> 16);
  }

  clone(): Counter {
    return new Counter(this.state);
  }

  getState(): number[] {
    return [this.state];
  }
}
