import { FAILURE_HEADER, type FailureNode } from "@endpoints-ts/core/interpreter";
import { responseWriter, type Writer } from "@endpoints-ts/wire";
import type { HostReply } from "../host/exchange.js";
import type { ServerConfig } from "../limits.js";
import type { Call } from "./call.js";
import type { FailureError } from "./fail.js";
import { replyOf } from "./reply.js";

/** Writes what `fail` threw as its declared response. */
export function failureWriter(
  config: ServerConfig,
): (error: FailureError, call: Call) => Promise<HostReply> {
  const writers = new Map<FailureNode, Writer>();
  return async ({ failure, value, statusCode }, call) => {
    const write =
      writers.get(failure) ?? responseWriter({ ...failure.response, status: statusCode }, config);
    writers.set(failure, write);
    const reply = await replyOf(write, value, call, `The failure "${failure.name}"`);
    reply.headers[FAILURE_HEADER] = failure.name;
    // A page on another origin could not read the name otherwise.
    if (call.exchange.header("origin") !== undefined) {
      const exposed = reply.headers["access-control-expose-headers"] ?? [];
      reply.headers["access-control-expose-headers"] = [exposed, FAILURE_HEADER].flat().join(", ");
    }
    return reply;
  };
}
