import { fieldsOf } from "./fields.js";

/**
 * What went wrong with a call.
 *
 * - `request`: an argument cannot be sent, or a credential, interceptor or upload source threw.
 * - `network`: there was no response, or the connection broke in the middle of one.
 * - `timeout`, `abort`: the call's timeout passed, or its signal fired.
 * - `status`: the status is not declared, or the server refused the request.
 * - `header`, `body`: the response does not fit its description.
 * - `redirect`: a redirect could not be followed, or a browser hides it.
 */
export type ClientErrorKind =
  "request" | "network" | "timeout" | "abort" | "status" | "header" | "body" | "redirect";

type Details = Pick<ClientError, "kind" | "endpoint" | "method" | "url" | "status" | "messages">;

/** The one error that a call rejects with. It never holds a credential. */
export class ClientError extends Error {
  declare readonly kind: ClientErrorKind;
  /** The endpoint's keys in the API, such as `books.show`. */
  declare readonly endpoint: string;
  declare readonly method: string;
  declare readonly url: string;
  /** The response's status, if one arrived. */
  declare readonly status: number | undefined;
  /** The server's messages where `kind` is `"status"`, and otherwise what the client found. */
  declare readonly messages: readonly string[];

  constructor(details: Details, options?: { readonly cause?: unknown }) {
    const { kind, endpoint, method, url, status, messages } = details;
    const what = kind === "status" ? `status ${status}` : `${kind} error`;
    const why = messages.length > 0 ? `: ${messages.join("; ")}` : "";
    super(`${endpoint}: ${what} on ${method} ${url}${why}`, options);
    Object.assign(this, details, { name: "ClientError" });
  }
}

/** An error whose kind is known, on its way up to the call that can name the endpoint. */
export class CallError extends Error {
  declare readonly kind: ClientErrorKind;
  declare readonly messages: readonly string[];

  constructor(kind: ClientErrorKind, messages: readonly string[], cause?: unknown) {
    super(messages.join("; "), cause === undefined ? undefined : { cause });
    Object.assign(this, { kind, messages });
  }
}

/** Any thrown value as a `CallError`, of this kind unless it already is one. */
export function toCallError(kind: ClientErrorKind, error: unknown): CallError {
  if (error instanceof CallError) return error;
  // fetch says only "fetch failed", and keeps the reason in the cause.
  const { message = error, code, cause } = fieldsOf(error);
  const reason = fieldsOf(cause).message || fieldsOf(cause).code;
  return new CallError(kind, [`${message || code}${reason ? ` (${reason})` : ""}`], error);
}
