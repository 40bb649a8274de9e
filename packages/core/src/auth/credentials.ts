import type { BodyDraft, BodyTools } from "../body/code/code.js";
import type { Issue } from "../errors/issue.js";
import { type CredentialScheme, type SchemeNode, schemesIn } from "../model/scheme-node.js";
import type { SigningCode } from "./signing.js";

/** What a credential may change of a request. */
export interface Authorizable {
  readonly method: string;
  readonly body: string | Uint8Array | Blob | AsyncIterable<string | Uint8Array> | undefined;
  readonly operation: { readonly auth: readonly SchemeNode[] };
  readonly url: string;
  readonly headers: BodyDraft["headers"];
  readonly redirects: "free" | "guarded" | "declared";
}

/** What the client, which core cannot import, lends to the code of a scheme. */
export interface CredentialTools extends Pick<BodyTools, "setHeader" | "UnsendableError"> {
  /** The same for each attempt of one call. */
  readonly call: object;
  /** Takes note of what errors must not show. */
  readonly hide: (token: string, password: unknown) => void;
}

const partOf = (credential: unknown, key: "username" | "password"): unknown =>
  (credential as Record<string, unknown>)[key];

function basicToken(credential: unknown): string | undefined {
  const [username, password] = [partOf(credential, "username"), partOf(credential, "password")];
  if (typeof password !== "string" || !/^[^:]*$/.test(`${username ?? ":"}`)) return undefined;
  // This gives UTF-8 where there is no `TextEncoder`.
  return btoa(unescape(encodeURIComponent(`${username}:${password}`)));
}

function tokenOf(scheme: CredentialScheme, credential: unknown, tools: CredentialTools): string {
  const isBasic = scheme.kind === "basic";
  const token = isBasic ? basicToken(credential) : credential;
  if (typeof token === "string") return token;
  const expected = isBasic ? "a username with no colon and a password" : "a string";
  const message = `the credential of "${scheme.name}" must be ${expected}`;
  throw new tools.UnsendableError([{ place: "request", path: [], code: "type", message }]);
}

function withCredential<Request extends Authorizable>(
  request: Request,
  scheme: CredentialScheme,
  credential: unknown,
  tools: CredentialTools,
): Request {
  const token = tokenOf(scheme, credential, tools);
  tools.hide(token, partOf(credential, "password"));
  const headers = { ...request.headers };
  const issues: Issue[] = [];
  let { url, redirects } = request;
  if (scheme.kind !== "apiKey") {
    const word =
      scheme.kind === "custom" ? scheme.scheme : scheme.kind === "basic" ? "Basic" : "Bearer";
    tools.setHeader({ headers, issues }, "authorization", `${word} ${token}`);
  } else if (scheme.in === "header") {
    tools.setHeader({ headers, issues }, scheme.key, token);
    if (redirects === "free") redirects = "guarded";
  } else if (scheme.in === "cookie") {
    const cookie = `${scheme.key}=${encodeURIComponent(token)}`;
    headers.cookie = headers.cookie ? `${headers.cookie}; ${cookie}` : cookie;
  } else {
    const parameter = `${encodeURIComponent(scheme.key)}=${encodeURIComponent(token)}`;
    url += `${url.includes("?") ? "&" : "?"}${parameter}`;
  }
  if (issues.length > 0) throw new tools.UnsendableError(issues);
  return { ...request, url, redirects, headers };
}

/** The secret of a signature must never travel, so its scheme carries the code that signs. */
function codeFor(scheme: CredentialScheme & { readonly "~sign"?: SigningCode }): SigningCode {
  if (scheme["~sign"]) return scheme["~sign"];
  if ("signature" in scheme) throw new TypeError(`"${scheme.name}" has no code to sign with`);
  return async (request, credential, tools) => withCredential(request, scheme, credential, tools);
}

/**
 * Adds the credentials of the first way in for which there are all, or else what there is of one.
 * With none the request still goes, since a browser or an interceptor may have them.
 */
export async function addCredentials<Request extends Authorizable>(
  request: Request,
  credentials: Readonly<Record<string, unknown>>,
  tools: CredentialTools,
): Promise<Request> {
  let partial: Request | undefined;
  for (const way of request.operation.auth) {
    let authorized = request;
    let isWhole = true;
    for (const scheme of schemesIn(way)) {
      const source = Object.hasOwn(credentials, scheme.name) ? credentials[scheme.name] : undefined;
      const credential: unknown = typeof source === "function" ? await source() : source;
      if (credential === undefined || credential === null) isWhole = false;
      else authorized = await codeFor(scheme)(authorized, credential, tools);
    }
    if (authorized === request) continue;
    if (isWhole) return authorized;
    partial ??= authorized;
  }
  return partial ?? request;
}
