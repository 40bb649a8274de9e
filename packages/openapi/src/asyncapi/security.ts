import type { CredentialScheme, SchemeNode } from "@endpoints-ts/core/interpreter";
import { mapValues } from "../json-schema/schema.js";
import type { Schemes } from "../schemes.js";
import type { AsyncApiObject } from "./document.js";

export function securityScheme(scheme: CredentialScheme): AsyncApiObject {
  const { description } = scheme;
  switch (scheme.kind) {
    case "basic":
      return { type: "http", scheme: "basic", description };
    case "bearer":
      return { type: "http", scheme: "bearer", bearerFormat: scheme.format, description };
    case "custom":
      return { type: "http", scheme: scheme.scheme, description };
    case "apiKey":
      return { type: "httpApiKey", in: scheme.in, name: scheme.key, description };
    case "oauth2": {
      const flows = mapValues(
        { ...scheme.flows },
        (flow) => flow && { ...flow, scopes: undefined, availableScopes: flow.scopes },
      );
      return { type: "oauth2", flows, description };
    }
    case "openIdConnect":
      return { type: "openIdConnect", openIdConnectUrl: scheme.url, description };
  }
}

/** The ways in that take credentials. Required scopes are part of the scheme in AsyncAPI. */
export function securityOf(
  auth: readonly SchemeNode[],
  schemes: Schemes<AsyncApiObject>,
): AsyncApiObject[] {
  return auth.flatMap((scheme) => {
    if (scheme.kind === "anonymous") return [];
    if (scheme.scopes.length > 0) return { ...securityScheme(scheme), scopes: scheme.scopes };
    return { $ref: `#/components/securitySchemes/${schemes.keyOf(scheme)}` };
  });
}
