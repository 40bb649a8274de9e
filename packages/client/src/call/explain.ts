import { formatIssue, type Issue } from "@endpoints-ts/core";
import { capped, MessageError } from "@endpoints-ts/wire";
import { CallError, ClientError, toCallError } from "../error.js";
import type { Call } from "./state.js";

/** The error for values that do not fit: the call's arguments, or else its response. */
export function mismatchError({ target, response }: Call, issues: readonly Issue[]): CallError {
  const isHeader = issues.every(({ place }) => place === "header" || place === "cookie");
  const kind = response ? (isHeader ? "header" : "body") : "request";
  return new CallError(kind, capped(issues, target.connection.limits.messages).map(formatIssue));
}

/** What a body threw while it was arriving. */
export function toNetworkError(error: unknown): Error {
  return error instanceof MessageError ? error : toCallError("network", error);
}

function reasonOf(call: Call, error: unknown): CallError {
  // A timeout, an abort or a broken upload makes the transport fail too, with a vaguer error.
  const first: CallError | undefined = call.lifetime?.signal.reason ?? call.uploadError;
  if (first) return first;
  if (error instanceof MessageError) return mismatchError(call, error.issues);
  return toCallError(call.response ? "body" : "request", error);
}

/** Makes the error that a call rejects with, from whatever one of its steps threw. */
export function explain(call: Call, error: unknown): ClientError {
  const { draft, response, target } = call;
  const { name: endpoint, method } = target.plan.operation;
  // A stream's error passes here twice.
  if (error instanceof ClientError && response && error.endpoint === endpoint) return error;
  const { kind, messages, cause } = reasonOf(call, error);
  // A server's message may repeat the URL.
  const mask = (text: string): string =>
    (draft.secrets ?? []).reduce(
      (shown, secret) => (secret ? shown.replaceAll(secret, "***") : shown),
      text,
    );
  const url = target.connection.baseUrl + mask(draft.path + draft.query);
  return new ClientError(
    { kind, endpoint, method, url, status: response?.status, messages: messages.map(mask) },
    cause === undefined ? undefined : { cause },
  );
}
