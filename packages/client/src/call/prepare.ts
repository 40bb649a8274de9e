import { type Draft, setHeader, UnsendableError } from "@endpoints-ts/wire";
import type { CallOptions } from "../options.js";
import type { TransportRequest } from "../transport.js";
import { lifetimeOf } from "./lifetime.js";
import type { Call } from "./state.js";

function addHeaders(draft: Draft, headers: CallOptions["headers"]): void {
  for (const name in headers) {
    const value = headers[name];
    if (value === undefined) delete draft.headers[name.toLowerCase()];
    // Content-Type says which format a body is in, so only the description may set it.
    else if (name.toLowerCase() !== "content-type") setHeader(draft, name, value);
  }
}

function startLifetime(call: Call): void {
  const { options, target } = call;
  const timeout = options?.timeout ?? target.connection.timeout;
  if (timeout === undefined && !options?.signal && !target.connection.signal) return;
  call.lifetime = lifetimeOf(timeout, [options?.signal, target.connection.signal]);
  call.cleanups.push(call.lifetime.release);
}

/** Checks a call's arguments and writes them as a request. The timeout starts here. */
export function prepare(call: Call, args: readonly unknown[]): TransportRequest {
  const { draft, options, target } = call;
  const { connection, plan } = target;
  if (target.accept) draft.headers.accept = target.accept;
  addHeaders(draft, connection.headers);
  addHeaders(draft, options?.headers);
  plan.write(args, draft);
  plan.watchUpload?.(call);
  if (draft.issues.length > 0) throw new UnsendableError(draft.issues);
  startLifetime(call);
  return {
    operation: plan.operation,
    method: plan.operation.method,
    url: connection.baseUrl + (draft.path || "/") + draft.query,
    headers: draft.headers,
    body: draft.body,
    signal: call.lifetime?.signal,
    expectsStream: target.expectsStream,
    bodyLimit: target.bodyLimit,
    redirects: target.redirects,
  };
}
