export const ROUND_MS = 300;
const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 12);
const WARM_UP_MS = 2000;

/** Runs a contender for about this long, and gives its CPU microseconds for each operation. */
export type Measure = (milliseconds: number) => Promise<number>;

export interface Cost {
  /** The median of the contender's cost over the baseline's in the same round. */
  readonly ratio: number;
  readonly microseconds: number;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] as number) + (sorted[Math.ceil(middle)] as number)) / 2;
}

/**
 * Compares contenders with the first. A machine's speed drifts, so they take short turns, in an
 * order that reverses each round, and only costs from the same round are divided.
 */
export async function compare(
  contenders: readonly Measure[],
  rounds: number = ROUNDS,
): Promise<Cost[]> {
  const costs = contenders.map((measure) => ({ measure, byRound: [] as number[] }));
  for (const { measure } of costs) await measure(WARM_UP_MS);
  for (let round = 0; round < rounds; round++) {
    for (const { measure, byRound } of round % 2 ? costs.toReversed() : costs) {
      byRound.push(await measure(ROUND_MS));
    }
  }
  return costs.map(({ byRound }) => ({
    ratio: median(byRound.map((cost, round) => cost / (costs[0]?.byRound[round] as number))),
    microseconds: median(byRound),
  }));
}
