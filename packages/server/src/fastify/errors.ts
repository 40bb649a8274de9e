import { UnreadableError } from "@endpoints-ts/wire";
import type { FastifyReply, RouteShorthandOptions } from "fastify";
import type { HostReply } from "../host/exchange.js";
import { Refusal } from "../refusal.js";
import { send } from "./send.js";

type ErrorHandler = NonNullable<RouteShorthandOptions["errorHandler"]>;

/** The answers whose errors are on their way through Fastify's `onError` hooks. */
const waiting = new WeakMap<FastifyReply, HostReply>();

/**
 * Hands the error behind an answer to Fastify, so that `onError` hooks and the tracing channel
 * hear of it as on a plain route. The route's error handler then sends the answer itself.
 */
export function sendThroughErrorHooks(reply: FastifyReply, answer: HostReply): FastifyReply {
  const { error, status } = answer;
  waiting.set(reply, answer);
  // Error trackers tell a client's mistake from a bug by one of these two.
  reply.code(status);
  if (error instanceof UnreadableError || error instanceof Refusal) {
    Reflect.set(error, "statusCode", status);
  }
  // Like a failure of Fastify's own validation, this is no error of the handler to trace.
  if (error instanceof UnreadableError) return reply.send(error);
  throw error;
}

/** Passes an error to the app's error handler, as if this route had none. */
const passOn: ErrorHandler = (error: unknown) => {
  if (error instanceof Error) throw error;
  // Fastify would take any other thrown value for a payload, and send it with 200.
  return Promise.reject(error);
};

/** A route's error handler. What did not come from the pipeline, such as a hook's error, passes. */
export function routeErrorHandler(own: ErrorHandler = passOn): ErrorHandler {
  return function (error, request, reply) {
    const answer = waiting.get(reply);
    if (answer && Object.is(answer.error, error)) return send(reply, answer);
    return own.call(this, error, request, reply);
  };
}
