import { formatIssue, type Issue } from "@endpoints-ts/core";
import { type Mask, masking } from "@endpoints-ts/schema/internal";
import { capped, MessageError, textOf } from "@endpoints-ts/wire";
import { CallError, ClientError, toCallError } from "../error.js";
import type { Call } from "./state.js";

/** The error for values that do not fit: the call's arguments, or else its response. */
export function mismatchError({ target, response }: Call, issues: readonly Issue[]): CallError {
  const isHeader = issues.every(({ place }) => place === "header" || place === "cookie");
  const kind = response ? (isHeader ? "header" : "body") : "request";
  const shown = capped(issues, target.connection.limits.messages);
  const messages = shown.map(formatIssue);
  if (isHeader && response?.isCrossOrigin && issues.some(({ code }) => code === "missing")) {
    messages.push("CORS must expose the header");
  }
  return new CallError(kind, messages, undefined, { issues: shown });
}

/** What a body threw while it was arriving. */
export function toNetworkError(error: unknown): Error {
  return error instanceof MessageError ? error : toCallError("network", error);
}

function reasonOf(call: Call, error: unknown): CallError {
  // A timeout, an abort or a broken upload makes the transport fail too, with a vaguer error.
  const first: CallError | undefined = call.endedBy ?? call.callbackError;
  if (first) return first;
  if (error instanceof MessageError) return mismatchError(call, error.issues);
  return toCallError(call.response ? "body" : "request", error);
}

/** A server may repeat anything that it was sent. */
const maskOf = ({ secrets, sentHeaders, draft }: Call, hidesWords: boolean): Mask =>
  masking.masker(secrets, sentHeaders ?? draft.headers, hidesWords);

/** The body as text. It is masked whole, since a message may be cut in the middle of a secret. */
export const bodyText = (call: Call): string => maskOf(call, false)(textOf(call.bytes));

function maskedBody(text: string, mask: Mask): unknown {
  try {
    return mask(JSON.parse(text));
  } catch {
    return mask(text) || undefined;
  }
}

/** Makes the error that a call rejects with, from whatever one of its steps threw. */
export function explain(call: Call, error: unknown): ClientError {
  const { draft, response, target } = call;
  const { name: endpoint, method } = target.plan.operation;
  // A stream's error passes here twice.
  if (error instanceof ClientError && response && error.endpoint === endpoint) return error;
  const { kind, messages, issues, failure, cause } = reasonOf(call, error);
  const mask = maskOf(call, true);
  const maskDistinct = maskOf(call, false);
  const path = (draft.secrets ?? []).reduce(
    (shown, secret) => (secret ? shown.replaceAll(secret, "***") : shown),
    draft.path + draft.query,
  );
  const isCauseShown = cause !== undefined && messages.every((text) => text === maskDistinct(text));
  return new ClientError(
    {
      kind,
      endpoint,
      method,
      url: target.connection.baseUrl + maskDistinct(path),
      status: response?.status,
      messages: messages.map(mask),
      issues: issues?.map((issue) => ({ ...issue, message: mask(issue.message) })) ?? [],
      failure: failure && { ...failure, value: maskDistinct(failure.value) },
      body: maskedBody(bodyText(call), mask),
      headers: maskDistinct({ ...response?.headers() }),
    },
    isCauseShown ? { cause } : undefined,
  );
}
