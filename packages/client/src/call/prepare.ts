import { collectSecrets } from "@endpoints-ts/schema/internal";
import { type Draft, setHeader, UnsendableError } from "@endpoints-ts/wire";
import { toCallError } from "../error.js";
import type { HeaderValues } from "../options.js";
import type { TransportRequest } from "../transport.js";
import type { Call } from "./state.js";
import { loadedUpload } from "./upload.js";

function addHeaders(draft: Draft, headers: HeaderValues): void {
  for (const [name, value] of Symbol.iterator in headers ? headers : Object.entries(headers)) {
    if (value === undefined) delete draft.headers[name.toLowerCase()];
    // Content-Type says which format a body is in, so only the description may set it.
    else if (name.toLowerCase() !== "content-type") setHeader(draft, name, value);
  }
}

/** Checks a call's arguments and writes them as a request, with the client's and the call's headers. */
export function prepare(
  call: Call,
  args: readonly unknown[],
  headers: readonly (HeaderValues | undefined)[],
): TransportRequest {
  const { draft, options, target } = call;
  const { connection, plan } = target;
  const credentials: unknown = options?.credentials ?? connection.credentials;
  if (typeof credentials === "string") throw new TypeError("use init: { credentials }");
  if (target.accept) draft.headers.accept = target.accept;
  for (const each of headers) if (each) addHeaders(draft, each);
  const mediaType = options?.mediaType;
  if (mediaType) draft.choose = () => mediaType;
  collectSecrets(call.secrets, () => plan.write(args, draft));
  loadedUpload()?.watch(call, toCallError);
  if (mediaType && mediaType !== draft.format?.mediaType) {
    throw new TypeError(`the request has no mediaType "${mediaType}"`);
  }
  if (draft.issues.length > 0) throw new UnsendableError(draft.issues);
  return {
    operation: plan.operation,
    method: plan.operation.method,
    url: connection.baseUrl + (draft.path || "/") + draft.query,
    headers: draft.headers,
    body: draft.body,
    signal: call.signal,
    init: options?.init ? { ...connection.init, ...options.init } : connection.init,
    expectsStream: target.expectsStream,
    bodyLimit: target.bodyLimit,
    redirects: target.redirects,
  };
}
