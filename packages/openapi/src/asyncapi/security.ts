import { type CredentialScheme, type SchemeNode, schemesIn } from "@endpoints-ts/core/interpreter";
import { mapValues } from "@endpoints-ts/schema/documents";
import { paragraphs } from "../paragraphs.js";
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
  const inPlace = (scheme: CredentialScheme): AsyncApiObject => ({
    ...securityScheme(scheme),
    scopes: scheme.scopes.length > 0 ? scheme.scopes : undefined,
  });
  return auth.map(schemesIn).flatMap(([first, ...others]): AsyncApiObject[] => {
    if (!first) return [];
    if (others.length > 0) {
      // AsyncAPI lists only alternatives, so the other schemes go in the description and in an extension.
      const note = `Needed together with ${others.map(({ name }) => name).join(" and ")}.`;
      const description = paragraphs(first.description, note);
      return [{ ...inPlace(first), description, "x-together-with": others.map(inPlace) }];
    }
    if (first.scopes.length > 0) return [inPlace(first)];
    return [{ $ref: `#/components/securitySchemes/${schemes.keyOf(first)}` }];
  });
}
