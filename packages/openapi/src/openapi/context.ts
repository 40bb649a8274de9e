import type { FailureNode, Operation } from "@endpoints-ts/core/interpreter";
import { inPart, type Site } from "@endpoints-ts/schema/documents";
import type { oas32 } from "openapi3-ts";
import type { Schemes } from "../schemes.js";

/** The versions of OpenAPI that can be written. */
export type OpenApiVersion = "3.0" | "3.1" | "3.2";

/** What all parts of one OpenAPI document share. Parts are typed as 3.2, which has the most. */
export interface Context {
  readonly version: OpenApiVersion;
  readonly schemes: Schemes<oas32.SecuritySchemeObject>;
  /** The endpoint that has each operationId. */
  readonly operationIds: Map<string, Operation>;
  readonly site: Site;
  /** Those of the endpoint whose response is being written, for events that may hold one. */
  readonly failures?: readonly FailureNode[];
}

/** A field that 3.2 added. Earlier versions carry it as the extension registered for it. */
export function since32({ version }: Context, field: string): string {
  return version === "3.2" ? field : `x-oai-${field}`;
}

/** The context of a part of the current one. */
export function within(context: Context, part: string): Context {
  return { ...context, site: inPart(context.site, part) };
}
