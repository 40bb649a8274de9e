import { socketFormatOf } from "@endpoints-ts/core/internal";
import type { Operation } from "@endpoints-ts/core/interpreter";
import { ignore, startTimer, type Timer } from "@endpoints-ts/wire";
import { Refusal } from "../refusal.js";
import type { AnySetup } from "../setup.js";
import type { Call } from "./call.js";

export type AnyHandler = (...args: unknown[]) => unknown;

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

async function runTaskEither(task: () => unknown): Promise<unknown> {
  const result = Object(await task());
  if (result._tag === "Right") return result.right;
  throw result._tag === "Left" ? result.left : new TypeError("A handler returned a function");
}

/** Runs a handler in any of its forms. A synchronous one costs no promise. */
export function invoker(
  operation: Operation,
  handler: AnyHandler,
): (args: unknown[], call: Call) => unknown {
  // A socket's handler returns a function as its value, which is then no TaskEither.
  const isSocket = socketFormatOf(operation) !== undefined;
  return (args, call) => {
    args.push(call.context);
    const result = handler(...args);
    return typeof result === "function" && !isSocket
      ? runTaskEither(result as () => unknown)
      : result;
  };
}

/**
 * Wraps an invoker so that it fires the signal and throws a 503 when the deadline passes. A value
 * that comes later goes to `discard`, since it may hold a stream that must be closed.
 */
export function withDeadline(
  invoke: (args: unknown[], call: Call) => unknown,
  operation: Operation,
  { deadline }: AnySetup,
  discard: (value: unknown, call: Call) => unknown,
): (args: unknown[], call: Call) => unknown {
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
