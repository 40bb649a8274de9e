import type { Operation } from "@endpoints-ts/core/interpreter";
import { ignore, startTimer, type Timer } from "@endpoints-ts/wire";
import { Refusal } from "../refusal.js";
import type { AnySetup } from "../setup.js";
import type { Call } from "./call.js";

/** Calls a handler, and gives its value or a promise of it. */
export type Invoke = (args: unknown[], call: Call) => unknown;

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

/**
 * Fires the signal and throws a 503 when a handler passes its deadline. A value
 * that comes later goes to `discard`, since it may hold a stream that must be closed.
 */
export function withDeadline(
  invoke: Invoke,
  operation: Operation,
  { deadline }: AnySetup,
  discard: (value: unknown, call: Call) => unknown,
): Invoke {
  const limit = typeof deadline === "function" ? deadline(operation) : deadline;
  if (limit === undefined || limit === Infinity) return invoke;
  if (!(limit > 0)) {
    throw new TypeError(`The deadline of ${operation.name} must be above 0 ms, not ${limit}`);
  }
  const message = `the handler passed its deadline of ${limit} ms (deadline)`;
  return (args, call) => {
    const result = invoke(args, call);
    if (!isThenable(result)) return result;
    let timer: Timer;
    return new Promise((resolve, reject) => {
      timer = startTimer(() => {
        reject(new Refusal(503, message));
        call.abort("TimeoutError", message);
        Promise.resolve(result)
          .then((late) => discard(late, call))
          .catch(ignore);
      }, limit);
      result.then(resolve, reject);
    }).finally(() => clearTimeout(timer));
  };
}
