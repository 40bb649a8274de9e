import type { AnyEndpoint, Failure, Issue } from "@endpoints-ts/core";
import type { FailuresIn } from "@endpoints-ts/core/internal";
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

type Details<F> = Pick<
  ClientError,
  "kind" | "endpoint" | "method" | "url" | "status" | "messages"
> &
  Partial<Pick<ClientError<F>, "failure" | "issues" | "body" | "headers">>;

/** What `instanceof` narrows to. Left to itself, the compiler would type the failure as `any`. */
type Instance<T> = T extends { failure: infer F } ? (0 extends 1 & F ? ClientError : T) : T;

/** The same in every installed copy of the library. */
const BRAND = Symbol.for("endpoints-ts.ClientError");

/** The one error that a call rejects with. It never holds a credential. */
export class ClientError<out F = Failure> extends Error {
  declare readonly kind: ClientErrorKind;
  /** The endpoint's keys in the API, such as `books.show`. */
  declare readonly endpoint: string;
  declare readonly method: string;
  declare readonly url: string;
  /** The response's status, if one arrived. */
  declare readonly status: number | undefined;
  /** The server's messages where `kind` is `"status"`, and otherwise what the client found. */
  declare readonly messages: readonly string[];
  /** The declared failure that the server answered with, if it is one. `kind` is then `"status"`. */
  declare readonly failure: F | undefined;
  /** What does not fit, by place, path and code: as the client found it, or as the server's format says. */
  declare readonly issues: readonly Issue[];
  /** The response's body: parsed if it is JSON, and otherwise as text. Loggers do not print it. */
  declare readonly body: unknown;
  /** The response's headers by lower-case name, if one arrived. Loggers do not print them. */
  declare readonly headers: Readonly<Record<string, string | string[] | undefined>>;

  constructor(details: Details<F>, options?: { readonly cause?: unknown }) {
    const { body, headers = {}, issues = [], ...shown } = details;
    const { kind, endpoint, method, url, status, messages } = shown;
    const what = kind === "status" ? `status ${status}` : `${kind} error`;
    const why = messages.length > 0 ? `: ${messages.join("; ")}` : "";
    const isMismatch =
      /body|header/.test(kind) && issues.some(({ code }) => !/syntax|charset|encoding/.test(code));
    const advice = isMismatch ? " (see the option onMismatch)" : "";
    super(`${endpoint}: ${what} on ${method} ${url}${why}${advice}`, options);
    Object.assign(this, shown, { issues, name: "ClientError" });
    // Not enumerable, since a body may be large, and may hold other people's data.
    Object.defineProperties(this, {
      body: { value: body, writable: true },
      headers: { value: headers, writable: true },
      [BRAND]: { value: true },
    });
  }

  /** Also holds for the error of another installed copy, such as the one inside an SDK. */
  static override [Symbol.hasInstance]<T>(
    this: { prototype: T },
    value: unknown,
  ): value is Instance<T> {
    // biome-ignore-start lint/complexity/noThisInStatic: a subclass must keep the usual meaning
    const isOwn = (this as unknown) === ClientError;
    return isOwn ? BRAND in fieldsOf(value) : super[Symbol.hasInstance](value);
    // biome-ignore-end lint/complexity/noThisInStatic: as above
  }
}

/** The error of a call to an endpoint, with its failures typed. */
export type ErrorOf<E extends AnyEndpoint> = unknown extends E["~failures"]
  ? ClientError
  : ClientError<FailuresIn<E["~failures"]>>;

/** An error whose kind is known, on its way up to the call that can name the endpoint. */
export class CallError extends Error {
  declare readonly kind: ClientErrorKind;
  declare readonly messages: readonly string[];
  declare readonly failure?: Failure;
  declare readonly issues?: readonly Issue[] | undefined;

  constructor(
    kind: ClientErrorKind,
    messages: readonly string[],
    cause?: unknown,
    details?: Pick<CallError, "issues" | "failure">,
  ) {
    super(messages.join("; "), cause === undefined ? undefined : { cause });
    Object.assign(this, { kind, messages }, details);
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
