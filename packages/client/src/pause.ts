import { startTimer } from "@endpoints-ts/wire";

/** Waits, or rejects as the signal fires. It leaves no timer and no listener behind. */
export function pause(milliseconds: number, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve, reject) => {
    if (signal?.aborted) throw signal.reason;
    const onAbort = (): void => {
      clearTimeout(timer);
      reject(signal?.reason);
    };
    const timer = startTimer(() => {
      signal?.removeEventListener("abort", onAbort);
      resolve();
    }, milliseconds);
    signal?.addEventListener("abort", onAbort, { once: true });
  });
}

/** A wait that doubles with each failure, half of it random so that clients spread out. */
export function backoff(failures: number, first: number, longest: number): number {
  return Math.min(longest, first * 2 ** (failures - 1)) * (0.5 + Math.random() / 2);
}

/** Statuses that say "not now", where the same request may do better later. */
export const RETRYABLE_STATUSES: readonly number[] = [408, 429, 502, 503, 504];
