import { startTimer } from "@endpoints-ts/wire";
import { CallError } from "../error.js";
import type { Call } from "./state.js";

// Calls share one listener on a signal: Node warns at eleven, and scans them all to remove one.
const waiting = new WeakMap<AbortSignal, Set<() => void>>();

function notify(this: AbortSignal): void {
  for (const onAbort of waiting.get(this) ?? []) onAbort();
}

/** Ends a call when a signal fires. The function that it gives leaves nothing on the signal. */
function listen(signal: AbortSignal, end: (error: CallError) => void): () => void {
  const onAbort = (): void => end(new CallError("abort", ["the signal fired"], signal.reason));
  const calls = waiting.get(signal) ?? new Set();
  waiting.set(signal, calls.add(onAbort));
  signal.addEventListener("abort", notify);
  if (signal.aborted) onAbort();
  return () => calls.delete(onAbort) && !calls.size && signal.removeEventListener("abort", notify);
}

/**
 * Starts a call's timeout and listens to its signals, if it has any. `fail` is called as they end
 * the call, whether or not a transport or a credential function heeds that.
 */
export function startLifetime(call: Call, fail: (error: CallError) => void): void {
  const { options, target } = call;
  const timeout = options?.timeout ?? target.connection.timeout;
  const own = options?.signal;
  const shared = target.connection.signal;
  if (timeout === undefined && !own && !shared) return;
  const controller = new target.Controller();
  const stops: (() => void)[] = [];
  const end = (error: CallError): void => {
    call.endedBy ??= error;
    controller.abort(error);
    // An open stream or socket throws this error by itself, and releases the call then.
    if (call.isHeldOpen) for (const stop of stops) stop();
    // Not at once: if the signal had fired before the call, the error's URL is yet to be written.
    else void Promise.resolve(error).then(fail);
  };
  call.signal = controller.signal;
  call.timer = startTimer(
    () => end(new CallError("timeout", [`no answer within ${timeout} ms`])),
    timeout ?? Infinity,
  );
  if (own) stops.push(listen(own, end));
  if (shared) stops.push(listen(shared, end));
  call.cleanups.push(...stops);
}
