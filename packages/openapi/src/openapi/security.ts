import { type CredentialScheme, type SchemeNode, schemesIn } from "@endpoints-ts/core/interpreter";
import type { oas32 } from "openapi3-ts";
import { paragraphs } from "../paragraphs.js";
import type { Context } from "./context.js";

/** OpenAPI has no word for a signature, so a reader is told. */
const SIGNATURES = {
  custom: "A signature of the request's body.",
  "standard-webhooks":
    "A signature by [Standard Webhooks](https://www.standardwebhooks.com), with the headers `webhook-id` and `webhook-timestamp`.",
};

export function securityScheme(scheme: CredentialScheme): oas32.SecuritySchemeObject {
  const { description } = scheme;
  switch (scheme.kind) {
    case "basic":
      return { type: "http", scheme: "basic", description };
    case "bearer":
      return { type: "http", scheme: "bearer", bearerFormat: scheme.format, description };
    case "custom": {
      // Tools can send an `http` scheme only if it is Basic or Bearer, but any header as a key.
      const usage = `Send \`Authorization: ${scheme.scheme} <token>\`.`;
      const both = paragraphs(description, usage);
      return { type: "apiKey", in: "header", name: "Authorization", description: both };
    }
    case "apiKey":
      return {
        type: "apiKey",
        in: scheme.in,
        name: scheme.key,
        description: description ?? (scheme.signature && SIGNATURES[scheme.signature]),
        "x-signature": scheme.signature,
      };
    case "oauth2":
      // The same fields, but openapi3-ts also allows extensions, which an interface cannot promise.
      return { type: "oauth2", flows: scheme.flows as oas32.OAuthFlowsObject, description };
    case "openIdConnect":
      return { type: "openIdConnect", openIdConnectUrl: scheme.url, description };
  }
}

/** One requirement for each way in. An empty one is OpenAPI's word for anonymous. */
export function securityOf(
  auth: readonly SchemeNode[],
  { schemes }: Context,
): oas32.SecurityRequirementObject[] {
  return auth.map((way) =>
    Object.fromEntries(schemesIn(way).map((scheme) => [schemes.keyOf(scheme), [...scheme.scopes]])),
  );
}
