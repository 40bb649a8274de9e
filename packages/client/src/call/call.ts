import type { CallOptions } from "../options.js";
import type { TransportRequest } from "../transport.js";
import type { Connection } from "./connection.js";
import { explain } from "./explain.js";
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
  return async (...args) => {
    // The client's type puts the options right after the slots.
    const call = startCall(target, args[plan.arity] as CallOptions | undefined);
    try {
      const request = prepare(call, args);
      const answer = sendAndRead(call, request);
      const value = await (call.lifetime ? Promise.race([call.lifetime.ended, answer]) : answer);
      if (call.uploadError) throw call.uploadError;
      // The timeout does not cover reading a stream, but the signal does.
      if (call.isHeldOpen) call.lifetime?.stopClock();
      else release(call);
      return value;
    } catch (error) {
      release(call);
      throw explain(call, error);
    }
  };
}

async function sendAndRead(call: Call, request: TransportRequest): Promise<unknown> {
  request.signal?.throwIfAborted();
  call.response = await send(call, request);
  return await read(call, call.response);
}
