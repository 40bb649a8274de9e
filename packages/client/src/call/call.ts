import { isSteering } from "@endpoints-ts/wire";
import { CallError } from "../error.js";
import type { CallOptions } from "../options.js";
import { checkOptions } from "./check-options.js";
import type { Connection } from "./connection.js";
import { explain } from "./explain.js";
import { startLifetime } from "./lifetime.js";
import type { CallPlan } from "./plan.js";
import { prepare } from "./prepare.js";
import { read } from "./read.js";
import { send } from "./send.js";
import { type Call, release, startCall } from "./state.js";
import { targetOf } from "./target.js";

/** Calls one endpoint with its arguments, and then the call's options. */
export type Caller = (...args: unknown[]) => Promise<unknown>;

/** Makes the function that calls one endpoint: prepare, send, read, and explain what went wrong. */
export function caller(connection: Connection, plan: CallPlan): Caller {
  const target = targetOf(connection, plan);
  return (...args) =>
    new Promise((resolve, reject) => {
      // The client's type puts the options right after the slots.
      void run(
        startCall(target, args[plan.arity] as CallOptions | undefined),
        args,
        resolve,
        reject,
      );
    });
}

/** Settles a call by callbacks, since a timeout or a signal must do so while a step still waits. */
async function run(
  call: Call,
  args: readonly unknown[],
  resolve: (value: unknown) => void,
  reject: (error: unknown) => void,
): Promise<void> {
  const { connection } = call.target;
  const fail = (error: unknown): void => {
    release(call);
    // Next.js's `redirect()` and `notFound()` work by throwing, so that is passed on unchanged.
    const thrown = error instanceof CallError ? error.cause : error;
    reject(isSteering(thrown) ? thrown : explain(call, error));
  };
  try {
    checkOptions?.(call.options, connection);
    startLifetime(call, fail);
    const shared = connection.headers;
    const own = call.options?.headers;
    const request = prepare(call, args, [
      typeof shared === "function" ? await shared() : shared,
      typeof own === "function" ? await own() : own,
    ]);
    if (call.endedBy) throw call.endedBy;
    call.response = await send(call, request);
    const value = await read(call, call.response);
    if (call.endedBy || call.callbackError) throw call.callbackError;
    // The timeout does not cover reading a stream, but the signal does.
    if (call.isHeldOpen) clearTimeout(call.timer);
    else release(call);
    resolve(value);
  } catch (error) {
    fail(error);
  }
}
