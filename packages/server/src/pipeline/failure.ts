import type { ErrorFormat, Issue } from "@endpoints-ts/core";
import { alternativesOf, reasonPhrase } from "@endpoints-ts/core/interpreter";
import {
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
import type { HostReply } from "../exchange.js";
import type { ServerConfig } from "../limits.js";
import { Refusal } from "../refusal.js";
import type { AnySetup } from "../setup.js";
import type { Call } from "./call.js";
import { replyOf, UnsendableResponseError } from "./reply.js";

export type Refuse = (
  status: number,
  issues: readonly Issue[],
  headers?: Refusal["headers"],
) => HostReply;

export const generalIssue = (code: string, message: string): Issue => ({
  place: "request",
  path: [],
  code,
  message,
});

/** Writes refusals in an error format. It throws if the format's own body does not fit it. */
export function refuser(format: ErrorFormat, config: ServerConfig): Refuse {
  let write: Writer | undefined;
  return (status, issues, headers = {}) => {
    const draft = new Draft();
    write ??= entityWriter(format.entity, config);
    write(format.toBody(capped(issues, config.limits.messages), status), draft);
    for (const [name, value] of Object.entries(headers)) setHeader(draft, name, value);
    if (draft.issues.length > 0) throw new UnsendableError(draft.issues);
    return { status, headers: draft.headers, body: draft.body as HostReply["body"] };
  };
}

/** Turns whatever a call threw into its reply. The result never rejects. */
export function failureHandler(
  refuse: Refuse,
  { onError, exposeErrors }: AnySetup,
  config: ServerConfig,
): (error: unknown, call: Call) => Promise<HostReply> {
  const refusalOf = (error: unknown, { operation }: Call): HostReply | undefined => {
    if (error instanceof UnreadableError) {
      const status = error.status === 400 ? operation.errors.invalidStatus : error.status;
      return refuse(status, error.issues);
    }
    if (!(error instanceof Refusal)) return undefined;
    const code = error.code ?? reasonPhrase(error.status).toLowerCase().replaceAll(" ", "_");
    return refuse(
      error.status,
      error.messages.map((text) => generalIssue(code, text)),
      error.headers,
    );
  };

  const declaredReplyOf = async (error: unknown, call: Call): Promise<HostReply | undefined> => {
    if (error instanceof UnsendableResponseError || error instanceof MessageError) return undefined;
    const response = await onError?.(error, call.context);
    if (response === undefined) return undefined;
    const write = oneOfWriter(alternativesOf(call.operation.endpoint.response.node), config);
    return replyOf(write, response, call, false);
  };

  const internalError = (error: unknown, call: Call): HostReply => {
    // A handler that gives up because its caller has gone is doing as it was asked.
    const isAbandoned = call.isAborted && Object(error).name === "AbortError";
    if (!isAbandoned) call.exchange.log(error, call.operation.name);
    try {
      const exposed = exposeErrors && (error instanceof Error ? error.message : String(error));
      return refuse(500, [generalIssue("internal", exposed || "Internal Server Error")]);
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
      reply = refusalOf(error, call) ?? (await declaredReplyOf(error, call));
    } catch (second) {
      cause = second;
      try {
        // The error hook may itself throw a refusal.
        if (second instanceof Refusal) reply = refusalOf(second, call);
      } catch (third) {
        cause = third;
      }
      if (!reply && second !== error) call.exchange.log(error, call.operation.name);
    }
    return { ...(reply ?? internalError(cause, call)), error };
  };
}
