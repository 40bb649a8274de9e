import type { ClosableStream } from "@endpoints-ts/wire";
import type { Call } from "./call.js";

type Step = IteratorResult<string | Uint8Array>;

/** Gives a last chunk that tells of an error, or throws if there is none. */
export type Recover = (error: unknown, call: Call) => Promise<string>;

/** Well below the idle timeouts of common proxies, and of undici. */
const KEEP_ALIVE_MS = 15_000;
/** An event stream may be idle from the start, so its headers wait only this long for a failure. */
const FIRST_EVENT_MS = 100;
const COMMENT: Step = { done: false, value: ":\n\n" };

/**
 * Starts a handler's stream, and resolves once it has a first chunk, so that a failure before that
 * can still be a proper answer. From then on a failure is logged and left for the host to cut,
 * unless `recover` makes a last chunk of it.
 */
export async function startStream(
  source: ClosableStream,
  isEvents: boolean,
  call: Call,
  recover?: Recover,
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
    const waiting = early;
    early = undefined;
    if (waiting) return waiting;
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
  let ready: Step | undefined = await pull(FIRST_EVENT_MS);
  const logged = (error: unknown): never => {
    if (!signal.aborted) call.exchange.log(error, call.operation.name);
    throw error;
  };
  const lastChunk = async (error: unknown): Promise<Step> => {
    if (!recover || signal.aborted) return logged(error);
    const value = await recover(error, call).catch(logged);
    hasEnded = true;
    ready = { done: true, value: undefined };
    return { done: false, value };
  };
  const stream: ClosableStream = {
    next() {
      const step = ready;
      ready = undefined;
      return step ? Promise.resolve(step) : pull(KEEP_ALIVE_MS).catch(lastChunk);
    },
    async return() {
      if (!hasEnded) call.abort("AbortError", "The stream was closed");

      return { done: true, value: undefined };
    },
    [Symbol.asyncIterator]: () => stream,
  };
  return stream;
}
