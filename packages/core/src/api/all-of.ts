import { authorizer } from "../call/authorize.js";
import { withCode } from "../model/code.js";
import { describe } from "../model/describe.js";
import { type CredentialScheme, schemesIn } from "../model/scheme-node.js";
import type { Scheme, ScopedScheme } from "./auth.js";

type AnyCredentials = Scheme<string, unknown>;

/**
 * Schemes that are needed together. To the type checker it is each of them, with the names of them
 * all, so that verifiers and credentials are asked for as they are for a list.
 */
export type AllOf<S extends AnyCredentials, Names = S["~scheme"]["name"]> = S extends unknown
  ? Omit<S, "~allOf"> & { readonly "~allOf": Names }
  : never;

function together<D>(schemes: readonly CredentialScheme[]): D {
  const name = schemes.map((scheme) => scheme.name).join(" and ");
  const scopes = schemes.flatMap((scheme) => scheme.scopes);
  const withScopes: ScopedScheme<string>["withScopes"] = (...required) =>
    together(schemes.map((scheme) => ({ ...scheme, scopes: required })));
  return describe(
    { withScopes },
    { kind: "scheme", node: withCode(authorizer, { kind: "allOf", name, scopes, schemes }) },
  );
}

/**
 * A way in that needs all of these schemes at once. The principal is a record of what their
 * verifiers returned, by scheme name.
 *
 * @example
 * endpoint(request, response, { auth: allOf(appKey, userToken) })
 */
export function allOf<S extends [AnyCredentials, AnyCredentials, ...AnyCredentials[]]>(
  ...schemes: S
): AllOf<S[number]> {
  if (schemes.some((scheme) => scheme?.kind !== "scheme")) {
    throw new TypeError(
      "allOf takes schemes; to make them optional, write [allOf(a, b), anonymous]",
    );
  }
  return together(schemes.flatMap(({ node }) => schemesIn(node)));
}
