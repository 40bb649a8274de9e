import type { CredentialScheme } from "@endpoints-ts/core/interpreter";
import { addCookie, Draft, setHeader, UnsendableError } from "@endpoints-ts/wire";
import { CallError } from "../error.js";
import { fieldsOf } from "../fields.js";
import type { TransportRequest } from "../transport.js";
import type { Call } from "./state.js";

function basicToken(credential: unknown): string | undefined {
  const { username, password } = fieldsOf(credential);
  if (typeof password !== "string" || !/^[^:]*$/.test(`${username ?? ":"}`)) return undefined;
  return btoa(String.fromCharCode(...new TextEncoder().encode(`${username}:${password}`)));
}

function withCredential(
  request: TransportRequest,
  scheme: CredentialScheme,
  credential: unknown,
  secrets: string[],
): TransportRequest {
  const token = scheme.kind === "basic" ? basicToken(credential) : credential;
  if (typeof token !== "string") {
    const expected =
      scheme.kind === "basic" ? "a username with no colon and a password" : "a string";
    throw new CallError("request", [`the credential of "${scheme.name}" must be ${expected}`]);
  }
  const draft = Object.assign(new Draft(), { headers: { ...request.headers } });
  let { url, redirects } = request;
  if (scheme.kind !== "apiKey") {
    const word =
      scheme.kind === "custom" ? scheme.scheme : scheme.kind === "basic" ? "Basic" : "Bearer";
    setHeader(draft, "authorization", `${word} ${token}`);
  } else if (scheme.in === "header") {
    setHeader(draft, scheme.key, token);
    if (redirects === "free") redirects = "guarded";
  } else if (scheme.in === "cookie") addCookie(draft, scheme.key, encodeURIComponent(token));
  else {
    const encoded = encodeURIComponent(token);
    secrets.push(encoded);
    url += `${url.includes("?") ? "&" : "?"}${encodeURIComponent(scheme.key)}=${encoded}`;
  }
  if (draft.issues.length > 0) throw new UnsendableError(draft.issues);
  return { ...request, url, redirects, headers: draft.headers };
}

/**
 * Adds the first credential there is for the endpoint's schemes. With none the request still goes,
 * since a browser or an interceptor may have one.
 */
export async function authorize(
  { draft, options, target }: Call,
  request: TransportRequest,
): Promise<TransportRequest> {
  const credentials = fieldsOf({ ...target.connection.credentials, ...options?.credentials });
  for (const scheme of request.operation.auth) {
    if (scheme.kind === "anonymous" || !Object.hasOwn(credentials, scheme.name)) continue;
    const source = credentials[scheme.name];
    const credential = typeof source === "function" ? await source() : source;
    if (credential !== undefined && credential !== null) {
      draft.secrets ??= [];
      return withCredential(request, scheme, credential, draft.secrets);
    }
  }
  return request;
}
