import {
  alternativesOf,
  type Operation,
  reasonPhrase,
  schemesIn,
} from "@endpoints-ts/core/interpreter";
import { isSteering, MessageError, oneOfWriter, UnreadableError } from "@endpoints-ts/wire";
import { fieldOf } from "../field-of.js";
import type { HostReply } from "../host/exchange.js";
import type { ServerConfig } from "../limits.js";
import { Refusal } from "../refusal.js";
import type { AnySetup } from "../setup.js";
import type { Call } from "./call.js";
import { challengeOf } from "./credentials.js";
import { FailureError } from "./fail.js";
import { failureWriter } from "./failure-reply.js";
import type { Refuse } from "./refusal-reply.js";
import { replyOf, UnsendableResponseError } from "./reply.js";
import { refusalAskedBy } from "./status-error.js";
import type { Step } from "./step.js";

/** Turns whatever a call threw into its reply. It never rejects. */
export type ReplyToError = (error: unknown, call: Call) => Promise<HostReply>;

/** A 401 must say how to authenticate, which a failure or the error of a plugin does not know. */
function withChallenges(reply: HostReply, { auth }: Operation): HostReply {
  const challenges = auth.flatMap(schemesIn).map((scheme) => challengeOf(scheme));
  if (reply.status === 401 && challenges.length > 0) {
    reply.headers["www-authenticate"] ??= [...new Set(challenges)];
  }
  return reply;
}

/** Logs an error that nobody expected, and answers 500, or the 5xx that it asks for. */
function serverErrorReply(error: unknown, call: Call, refuse: Refuse, expose?: boolean): HostReply {
  // A handler that gives up because its caller has gone is doing as it was asked.
  const isAbandoned = call.isAborted && fieldOf(error, "name") === "AbortError";
  if (!isAbandoned) call.exchange.log(error, call.operation.name);
  try {
    const asked = refusalAskedBy(error);
    const { status, headers } = asked && asked.status > 500 ? asked : { status: 500, headers: {} };
    const exposed = expose && (error instanceof Error ? error.message : String(error));
    const message = exposed || reasonPhrase(status);
    return refuse(new Refusal(status, message, { code: "internal", headers }));
  } catch (formatError) {
    call.exchange.log(formatError, call.operation.name);
    return { status: 500, headers: {}, body: undefined };
  }
}

/** An error that says its own answer, or that is ours or a framework's, is not for `onError` to map. */
export const isForOnError = (error: unknown): boolean =>
  !isSteering(error) &&
  ![UnreadableError, Refusal, FailureError, UnsendableResponseError, MessageError].some(
    (kind) => error instanceof kind,
  );

/** An error gets what `onError` chooses, or else the answer that it asks for, or else 500. */
export function errorReplier(
  refuse: Refuse,
  { onError, exposeErrors }: AnySetup,
  config: ServerConfig,
): ReplyToError {
  const writeFailure = failureWriter(config);

  const chosenReplyOf = async (error: unknown, call: Call): Promise<HostReply | undefined> => {
    const response = isForOnError(error) ? await onError?.(error, call.context) : undefined;
    if (response === undefined) return undefined;
    const write = oneOfWriter(alternativesOf(call.operation.endpoint.response.node), config);
    return replyOf(write, response, call, "The response");
  };

  const askedReplyOf = async (error: unknown, call: Call): Promise<HostReply | undefined> => {
    if (error instanceof UnreadableError || error instanceof Refusal) return refuse(error);
    if (error instanceof FailureError) {
      return withChallenges(await writeFailure(error, call), call.operation);
    }
    const asked = refusalAskedBy(error);
    return asked && asked.status < 500 ? withChallenges(refuse(asked), call.operation) : undefined;
  };

  /** Answers `second`, which was thrown while `first` was handled, as `onError` may on purpose. */
  const secondReplyOf = async (first: unknown, second: unknown, call: Call): Promise<HostReply> => {
    let cause = second;
    try {
      const reply = await askedReplyOf(second, call);
      if (reply) return reply;
    } catch (third) {
      cause = third;
    }
    if (second !== first) call.exchange.log(first, call.operation.name);
    return serverErrorReply(cause, call, refuse, exposeErrors);
  };

  const newReplyOf: ReplyToError = async (error, call) => {
    try {
      const reply = (await chosenReplyOf(error, call)) ?? (await askedReplyOf(error, call));
      return reply ?? serverErrorReply(error, call, refuse, exposeErrors);
    } catch (second) {
      return secondReplyOf(error, second, call);
    }
  };

  return async (error, call) => {
    // Middleware throws `reply.error` again to roll back a transaction. It is handled once.
    if (call.errorReply && Object.is(call.errorReply.error, error)) return call.errorReply;
    void call.stream?.return();
    call.errorReply = { ...(await newReplyOf(error, call)), error };
    return call.errorReply;
  };
}

/** Makes a reply of whatever the steps after it throw. */
export function replyToErrors(replyTo: ReplyToError): Step {
  return (next) => (call) => {
    try {
      const reply = next(call);
      return reply instanceof Promise ? reply.catch((error) => replyTo(error, call)) : reply;
    } catch (error) {
      return replyTo(error, call);
    }
  };
}
