/** What every authentication scheme can be told. */
export interface SchemeOptions {
  readonly description?: string;
  /** Named in the `WWW-Authenticate` challenge. Defaults to the scheme's name. */
  readonly realm?: string;
}

interface OAuthFlow<Scope extends string> {
  /** Descriptions by scope. */
  readonly scopes: Readonly<Record<Scope, string>>;
  readonly refreshUrl?: string;
}

/** The ways to get an OAuth 2 token, as OpenAPI names them. */
export interface OAuthFlows<Scope extends string = string> {
  readonly authorizationCode?: OAuthFlow<Scope> & {
    readonly authorizationUrl: string;
    readonly tokenUrl: string;
  };
  readonly clientCredentials?: OAuthFlow<Scope> & { readonly tokenUrl: string };
  readonly password?: OAuthFlow<Scope> & { readonly tokenUrl: string };
  readonly implicit?: OAuthFlow<Scope> & { readonly authorizationUrl: string };
}

export type SignatureKind = "standard-webhooks" | "custom";

export type SchemeDetails =
  | { readonly kind: "basic" }
  | { readonly kind: "bearer"; readonly format?: string }
  | { readonly kind: "custom"; readonly scheme: string }
  | {
      readonly kind: "apiKey";
      readonly in: "header" | "query" | "cookie";
      readonly key: string;
      /** Set where the header holds a signature. The credential is then a secret that never travels. */
      readonly signature?: SignatureKind;
    }
  | { readonly kind: "oauth2"; readonly flows: OAuthFlows }
  | { readonly kind: "openIdConnect"; readonly url: string };

/** A scheme that takes credentials. `scopes` are those that this use of it requires. */
export type CredentialScheme = SchemeDetails &
  SchemeOptions & { readonly name: string; readonly scopes: readonly string[] };

/** Schemes that are needed together. `name` and `scopes` join theirs. */
interface AllOfNode {
  readonly kind: "allOf";
  readonly name: string;
  readonly scopes: readonly string[];
  readonly schemes: readonly CredentialScheme[];
}

/** One way in: with one credential, with several at once, or with none. */
export type SchemeNode = CredentialScheme | AllOfNode | { readonly kind: "anonymous" };

/** The schemes that a way in needs. */
export function schemesIn(way: SchemeNode): readonly CredentialScheme[] {
  return way.kind === "allOf" ? way.schemes : way.kind === "anonymous" ? [] : [way];
}
