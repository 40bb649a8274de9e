import { FAILURE_HEADER, type Operation, refusalStatusesOf } from "@endpoints-ts/core/interpreter";
import { isRecord } from "../document/cursor.js";
import type { Exchange } from "./exchange.js";
import { declarersOf, needsMediaType } from "./expectation.js";

/** One way in which an answer breaks the description. */
export interface Breach {
  readonly rule: "status" | "body" | "header" | "refused" | "failed" | "auth" | "no-answer";
  readonly message: string;
}

const said = (messages: readonly string[]): string =>
  messages.length > 0 ? `: ${messages.slice(0, 5).join("; ")}` : "";

function judgeRefusal(operation: Operation, status: number, body: unknown): Breach | undefined {
  // The answer to a HEAD has no body to take messages from.
  const messages = body === undefined ? "" : said(operation.errors.toMessages(body));
  if (!refusalStatusesOf(operation).includes(status)) {
    return {
      rule: "body",
      message: `the body is in the error format, not the declared one${messages}`,
    };
  }
  return judgeRefusalStatus(status, messages);
}

function judgeRefusalStatus(status: number, messages: string): Breach | undefined {
  if (status >= 500) return { rule: "failed", message: `the server failed${messages}` };
  // Who may do what is no part of the description.
  if (status === 401 || status === 403) return undefined;
  return { rule: "refused", message: `a request that fits the description was refused${messages}` };
}

function judgeError(operation: Operation, { response, error }: Required<Exchange>): Breach {
  if (!response || error.kind === "timeout") {
    return { rule: "no-answer", message: `there was no complete answer${said(error.messages)}` };
  }
  const { status } = response;
  const declarers = declarersOf(operation, status);
  if (status >= 300 && status < 400 && (declarers[0]?.status ?? "default") === "default") {
    return {
      rule: "status",
      message: "this status is not declared, and a redirect is not followed",
    };
  }
  if (error.kind !== "status") {
    return {
      rule: error.kind === "header" ? "header" : "body",
      message: error.messages.slice(0, 5).join("; "),
    };
  }
  if (declarers.length > 0) {
    return { rule: "body", message: `the body is not the declared one${said(error.messages)}` };
  }
  if (!refusalStatusesOf(operation).includes(status)) {
    return { rule: "status", message: `this status is not declared${said(error.messages)}` };
  }
  return status >= 500
    ? { rule: "failed", message: `the server failed${said(error.messages)}` }
    : {
        rule: "body",
        message: `the refusal is not in the API's error format${said(error.messages)}`,
      };
}

const isUndeclaredRefusal = (operation: Operation, status: number): boolean =>
  refusalStatusesOf(operation).includes(status) && declarersOf(operation, status).length === 0;

/** What is wrong with an answer, if anything. */
export function judge(
  operation: Operation,
  exchange: Exchange,
  anyErrorFormat: boolean,
): Breach | undefined {
  const { request, response, value } = exchange;
  const error = exchange.error?.failure ? undefined : exchange.error;
  const status = response?.status ?? 0;
  if (
    error &&
    error.kind !== "timeout" &&
    anyErrorFormat &&
    isUndeclaredRefusal(operation, status)
  ) {
    return judgeRefusalStatus(status, error.kind === "status" ? said(error.messages) : "");
  }
  if (error) return judgeError(operation, { request, response, value, error });
  if (isRecord(value) && value._tag === "Right" && isRecord(value.right)) {
    const failure = response?.headers.get(FAILURE_HEADER);
    if (failure) return { rule: "body", message: `this is not the declared failure "${failure}"` };
    return judgeRefusal(operation, status, value.right.body);
  }
  const needsCredentials =
    operation.auth.length > 0 && operation.auth.every(({ kind }) => kind !== "anonymous");
  if (needsCredentials && request.secrets.length === 0 && status < 300) {
    return { rule: "auth", message: "a request without credentials succeeded" };
  }
  // Our client forgives this, and others do not.
  const headers = response?.headers;
  const isUntyped = !headers?.has("content-type") && headers?.get("content-length") !== "0";
  return isUntyped &&
    request.method !== "HEAD" &&
    status !== 204 &&
    status !== 304 &&
    needsMediaType(operation, status)
    ? { rule: "header", message: "the body has no Content-Type" }
    : undefined;
}
