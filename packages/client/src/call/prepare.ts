import { collectSecrets } from "@endpoints-ts/schema/internal";
import { type Draft, setHeader, UnsendableError } from "@endpoints-ts/wire";
import type { CallOptions } from "../options.js";
import type { TransportRequest } from "../transport.js";
import type { Call } from "./state.js";

function addHeaders(draft: Draft, headers: CallOptions["headers"]): void {
  for (const name in headers) {
    const value = headers[name];
    if (value === undefined) delete draft.headers[name.toLowerCase()];
    // Content-Type says which format a body is in, so only the description may set it.
    else if (name.toLowerCase() !== "content-type") setHeader(draft, name, value);
  }
}

/** Checks a call's arguments and writes them as a request. */
export function prepare(call: Call, args: readonly unknown[]): TransportRequest {
  const { draft, options, target } = call;
  const { connection, plan } = target;
  if (target.accept) draft.headers.accept = target.accept;
  addHeaders(draft, connection.headers);
  addHeaders(draft, options?.headers);
  collectSecrets(call.secrets, () => plan.write(args, draft));
  plan.watchUpload?.(call);
  if (draft.issues.length > 0) throw new UnsendableError(draft.issues);
  return {
    operation: plan.operation,
    method: plan.operation.method,
    url: connection.baseUrl + (draft.path || "/") + draft.query,
    headers: draft.headers,
    body: draft.body,
    signal: call.signal,
    expectsStream: target.expectsStream,
    bodyLimit: target.bodyLimit,
    redirects: target.redirects,
  };
}
