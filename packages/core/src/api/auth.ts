import { loadFullMasker } from "@endpoints-ts/schema/internal";
import { authorizer } from "../call/authorize.js";
import { withCode } from "../model/code.js";
import { describe } from "../model/describe.js";
import type { OAuthFlows, SchemeDetails, SchemeNode, SchemeOptions } from "../model/scheme-node.js";

/** A way to authenticate. `Name` keys its verifier on a server and its credential on a client. */
export interface Scheme<Name extends string, Credential> {
  readonly kind: "scheme";
  readonly node: SchemeNode;
  /** For the type checker only: absent at run time. */
  readonly "~scheme": { name: Name; credential: Credential };
}

/** A bearer token scheme with scopes. Its verifier returns a principal that has `scopes`. */
export interface ScopedScheme<Name extends string, Scope extends string = string>
  extends Scheme<Name, string> {
  /** The same scheme, requiring all these scopes. A principal with fewer gets 403. */
  withScopes(...scopes: Scope[]): ScopedScheme<Name>;
}

/** The way in that needs no credentials. */
export interface Anonymous {
  readonly kind: "anonymous";
  readonly node: SchemeNode;
}

/** Anything that can stand in `auth`. */
export type AnyScheme = Scheme<string, unknown> | Anonymous;

/** One scheme, or a list of which any one will do. */
export type Auth = AnyScheme | readonly AnyScheme[];

/** The schemes of an `auth` setting, as a union. Nothing is inferred back through it. */
export type SchemesIn<A> = A extends readonly (infer Listed)[]
  ? Listed
  : A extends infer Only
    ? Only
    : never;

/** No credentials. `[token, anonymous]` makes a token optional; alone, it opts out of a group's. */
export const anonymous: Anonymous = { kind: "anonymous", node: { kind: "anonymous" } };

/** The credential of Basic authentication. */
export interface BasicCredential {
  readonly username: string;
  readonly password: string;
}

export function scheme<D>(
  name: string,
  details: SchemeDetails & SchemeOptions,
  scopes: string[] = [],
): D {
  loadFullMasker();
  const methods = { withScopes: (...required: string[]) => scheme(name, details, required) };
  return describe(methods, {
    kind: "scheme",
    node: withCode(authorizer, { ...details, name, scopes }),
  });
}

/** `Authorization: Basic`, in UTF-8. */
export function basicAuth<Name extends string>(
  name: Name,
  options?: SchemeOptions,
): Scheme<Name, BasicCredential> {
  return scheme(name, { ...options, kind: "basic" });
}

/** `Authorization: Bearer <token>`. `format` is a hint for the document, such as `"JWT"`. */
export function bearerAuth<Name extends string>(
  name: Name,
  options?: SchemeOptions & { readonly format?: string },
): Scheme<Name, string> {
  return scheme(name, { ...options, kind: "bearer" });
}

/** `Authorization: <scheme> <token>`, with a word of your own such as `"Token"`. */
export function customAuth<Name extends string>(
  name: Name,
  options: SchemeOptions & { readonly scheme: string },
): Scheme<Name, string> {
  return scheme(name, { ...options, kind: "custom" });
}

/** An API key in the header, query parameter or cookie called `key`. */
export function apiKeyAuth<Name extends string>(
  name: Name,
  options: SchemeOptions & { readonly in: "header" | "query" | "cookie"; readonly key: string },
): Scheme<Name, string> {
  return scheme(name, { ...options, kind: "apiKey" });
}

/** An OAuth 2 bearer token. Require scopes with `withScopes`. */
export function oauth2Auth<Name extends string, Scope extends string = string>(
  name: Name,
  options: SchemeOptions & { readonly flows: OAuthFlows<Scope> },
): ScopedScheme<Name, Scope> {
  return scheme(name, { ...options, kind: "oauth2" });
}

/** An OpenID Connect bearer token. `url` is the provider's discovery document. */
export function openIdConnectAuth<Name extends string>(
  name: Name,
  options: SchemeOptions & { readonly url: string },
): ScopedScheme<Name> {
  return scheme(name, { ...options, kind: "openIdConnect" });
}

export function schemeNodes(auth: Auth | undefined): SchemeNode[] | undefined {
  const nodes = [auth ?? []].flat().map(({ node }) => node);
  // An empty list counts as no `auth`, in the types too. Only `anonymous` opts out of a group's schemes.
  return nodes.length > 0 ? nodes : undefined;
}
