import type { ErrorFormat, Issue } from "@endpoints-ts/core";
import { alternativesOf, type Operation, reasonPhrase } from "@endpoints-ts/core/interpreter";
import {
  CODINGS,
  capped,
  Draft,
  entityWriter,
  MessageError,
  oneOfWriter,
  setHeader,
  UnreadableError,
  UnsendableError,
  type Writer,
} from "@endpoints-ts/wire";
import { fieldOf } from "../field-of.js";
import type { HostReply } from "../host/exchange.js";
import type { ServerConfig } from "../limits.js";
import { Refusal } from "../refusal.js";
import type { AnySetup } from "../setup.js";
import type { Call } from "./call.js";
import { challengeOf } from "./credentials.js";
import { replyOf, UnsendableResponseError } from "./reply.js";
import { refusalAskedBy } from "./status-error.js";

/** Answers in an error format. It throws if the format's own body does not fit it. */
export type Refuse = (error: Refusal | UnreadableError) => HostReply;

function issuesOf({ status, code, messages }: Refusal): Issue[] {
  const word = code ?? reasonPhrase(status).toLowerCase().replaceAll(" ", "_");
  return messages.map((message) => ({ place: "request", path: [], code: word, message }));
}

/** RFC 9110 has a 415 list the codings that would do, if and only if the coding was the cause. */
function headersOf({ status, issues: [issue] }: UnreadableError): Refusal["headers"] {
  if (status !== 415 || issue?.code !== "encoding" || issue.path.length > 0) return {};
  const hasBrotli = globalThis.process?.getBuiltinModule?.("node:zlib") !== undefined;
  return { "accept-encoding": hasBrotli ? CODINGS : "gzip, deflate" };
}

export function refuser(format: ErrorFormat, config: ServerConfig): Refuse {
  let write: Writer | undefined;
  const reply = (
    status: number,
    issues: readonly Issue[],
    headers: Refusal["headers"],
  ): HostReply => {
    const draft = new Draft();
    write ??= entityWriter(format.entity, config);
    write(format.toBody(capped(issues, config.limits.messages), status), draft);
    for (const [name, value] of Object.entries(headers)) setHeader(draft, name, value);
    if (draft.issues.length > 0) throw new UnsendableError(draft.issues);
    return { status, headers: draft.headers, body: draft.body as HostReply["body"] };
  };
  return (error) => {
    if (error instanceof Refusal) return reply(error.status, issuesOf(error), error.headers);
    const status = error.status === 400 ? format.invalidStatus : error.status;
    return reply(status, error.issues, headersOf(error));
  };
}

/** A 401 must say how to authenticate, which the error of a plugin does not know. */
function withChallenges(reply: HostReply, { auth }: Operation): HostReply {
  const challenges = auth.flatMap((each) => (each.kind === "anonymous" ? [] : challengeOf(each)));
  if (reply.status === 401 && challenges.length > 0) {
    reply.headers["www-authenticate"] ??= [...new Set(challenges)];
  }
  return reply;
}

/** Turns whatever a call threw into its reply. The result never rejects. */
export function failureHandler(
  refuse: Refuse,
  { onError, exposeErrors }: AnySetup,
  config: ServerConfig,
): (error: unknown, call: Call) => Promise<HostReply> {
  const declaredReplyOf = async (error: unknown, call: Call): Promise<HostReply | undefined> => {
    if (error instanceof UnsendableResponseError || error instanceof MessageError) return undefined;
    const response = await onError?.(error, call.context);
    if (response === undefined) return undefined;
    const write = oneOfWriter(alternativesOf(call.operation.endpoint.response.node), config);
    return replyOf(write, response, call, false);
  };

  /** The reply that an error asks for, if it is a refusal of ours or has a 4xx `statusCode`. */
  const askedReplyOf = (error: unknown, call: Call): HostReply | undefined => {
    if (error instanceof Refusal) return refuse(error);
    const asked = refusalAskedBy(error);
    return asked && asked.status < 500 ? withChallenges(refuse(asked), call.operation) : undefined;
  };

  const internalError = (error: unknown, call: Call): HostReply => {
    // A handler that gives up because its caller has gone is doing as it was asked.
    const isAbandoned = call.isAborted && fieldOf(error, "name") === "AbortError";
    if (!isAbandoned) call.exchange.log(error, call.operation.name);
    try {
      const asked = refusalAskedBy(error);
      const { status, headers } =
        asked && asked.status > 500 ? asked : { status: 500, headers: {} };
      const exposed = exposeErrors && (error instanceof Error ? error.message : String(error));
      const message = exposed || reasonPhrase(status);
      return refuse(new Refusal(status, message, { code: "internal", headers }));
    } catch (formatError) {
      call.exchange.log(formatError, call.operation.name);
      return { status: 500, headers: {}, body: undefined };
    }
  };

  return async (error, call) => {
    let cause = error;
    let reply: HostReply | undefined;
    void call.stream?.return();
    try {
      reply =
        error instanceof UnreadableError || error instanceof Refusal
          ? refuse(error)
          : ((await declaredReplyOf(error, call)) ?? askedReplyOf(error, call));
    } catch (second) {
      cause = second;
      try {
        // The error hook may itself throw a refusal.
        reply = askedReplyOf(second, call);
      } catch (third) {
        cause = third;
      }
      if (!reply && second !== error) call.exchange.log(error, call.operation.name);
    }
    return { ...(reply ?? internalError(cause, call)), error };
  };
}
