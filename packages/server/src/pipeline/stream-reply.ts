import type { ClosableStream } from "@endpoints-ts/wire";
import type { Call } from "./call.js";

type Step = IteratorResult<string | Uint8Array>;

/** Well below the idle timeouts of common proxies, and of undici. */
const KEEP_ALIVE_MS = 15_000;
/** An event stream may be idle from the start, so its headers wait only this long for a failure. */
const FIRST_EVENT_MS = 100;
const COMMENT: Step = { done: false, value: ":\n\n" };

/**
 * Starts a handler's stream, and resolves once it has a first chunk, so that a failure before that
 * can still be a proper answer. From then on a failure is logged and left for the host to cut.
 */
export async function startStream(
  source: ClosableStream,
  isEvents: boolean,
  call: Call,
): Promise<ClosableStream> {
  const { signal } = call;
  let pending: Promise<Step> | undefined;
  let waiter: { resolve(step: Step): void; reject(error: unknown): void } | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** What the source gave while nobody was waiting, because a comment had been sent instead. */
  let early: Promise<Step> | undefined;
  let hasEnded = false;

  const settle = (act: (waiting: NonNullable<typeof waiter>) => void): void => {
    clearTimeout(timer);
    if (waiter) act(waiter);
    else early = pending;
    waiter = undefined;
  };
  const onStep = (step: Step): void => {
    hasEnded = step.done === true;
    settle(({ resolve }) => resolve(step));
    pending = undefined;
  };
  const onFailure = (error: unknown): void => settle(({ reject }) => reject(error));
  const onAbort = (): void => {
    void source.return();
    // A producer that stops because of the signal has not finished, so this is never a clean end.
    onFailure(signal.reason);
  };
  const pull = (patience: number): Promise<Step> => {
    if (signal.aborted) return Promise.reject(signal.reason);
    const ready = early;
    early = undefined;
    if (ready) return ready;
    return new Promise((resolve, reject) => {
      waiter = { resolve, reject };
      if (isEvents) {
        timer = setTimeout(() => {
          waiter = undefined;
          resolve(COMMENT);
        }, patience);
      }
      if (pending) return;
      pending = source.next();
      pending.then(onStep, onFailure);
    });
  };

  if (signal.aborted) onAbort();
  signal.addEventListener("abort", onAbort, { once: true });
  let first: Step | undefined = await pull(FIRST_EVENT_MS);
  const logged = (error: unknown): never => {
    if (!signal.aborted) call.exchange.log(error, call.operation.name);
    throw error;
  };
  const stream: ClosableStream = {
    next() {
      const step = first;
      first = undefined;
      return step ? Promise.resolve(step) : pull(KEEP_ALIVE_MS).catch(logged);
    },
    async return() {
      if (!hasEnded) call.abort("AbortError", "The stream was closed");

      return { done: true, value: undefined };
    },
    [Symbol.asyncIterator]: () => stream,
  };
  return stream;
}
