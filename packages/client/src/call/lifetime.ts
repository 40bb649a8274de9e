import { CallError } from "../error.js";

/** The signal and timeout of one call. Nothing is left on the user's signals after `release`. */
export interface Lifetime {
  /** Its reason is the error to report. */
  readonly signal: AbortSignal;
  /** Rejects as the signal fires, whether or not a transport or a credential function heeds it. */
  readonly ended: Promise<never>;
  stopClock(): void;
  release(): void;
}

// Calls share one listener on a signal: Node warns at eleven, and scans them all to remove one.
const waiting = new WeakMap<AbortSignal, Set<() => void>>();

function notify(this: AbortSignal): void {
  for (const onAbort of waiting.get(this) ?? []) onAbort();
}

export function lifetimeOf(
  timeout: number | undefined,
  signals: readonly (AbortSignal | undefined)[],
): Lifetime {
  const controller = new AbortController();
  let reject: (error: CallError) => void;
  const ended = new Promise<never>((_, fail) => {
    reject = fail;
  });
  const end = (error: CallError): void => {
    lifetime.release();
    reject(error);
    controller.abort(error);
  };
  const onAbort = (): void =>
    end(
      new CallError("abort", ["the signal fired"], signals.find((each) => each?.aborted)?.reason),
    );
  // Timers overflow past 2^31 ms, and would fire at once.
  const timer =
    timeout === undefined || timeout >= 2 ** 31
      ? undefined
      : setTimeout(
          () => end(new CallError("timeout", [`no answer within ${timeout} ms`])),
          timeout,
        );
  const lifetime: Lifetime = {
    signal: controller.signal,
    ended,
    stopClock: () => clearTimeout(timer),
    release() {
      clearTimeout(timer);
      for (const signal of signals) {
        const calls = signal && waiting.get(signal);
        if (calls?.delete(onAbort) && !calls.size) signal?.removeEventListener("abort", notify);
      }
    },
  };
  for (const signal of signals) {
    if (signal) waiting.set(signal, (waiting.get(signal) ?? new Set<() => void>()).add(onAbort));
    signal?.addEventListener("abort", notify);
  }
  if (signals.some((signal) => signal?.aborted)) onAbort();
  return lifetime;
}
