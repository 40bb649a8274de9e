import type { Api } from "@endpoints-ts/core";
import { operationsOf } from "@endpoints-ts/core/interpreter";
import {
  compact,
  componentSchemas,
  startDocument,
  unlessEmpty,
} from "@endpoints-ts/schema/documents";
import type { oas30, oas31, oas32 } from "openapi3-ts";
import { checked } from "../checked-operations.js";
import { checkInfo, finished, type WarningOptions } from "../document.js";
import { createSchemes } from "../schemes.js";
import type { Context, OpenApiVersion } from "./context.js";
import { pathsOf } from "./paths.js";
import { securityScheme } from "./security.js";
import { webhooksOf } from "./webhooks.js";

interface Documents {
  "3.0": oas30.OpenAPIObject;
  "3.1": oas31.OpenAPIObject;
  "3.2": oas32.OpenAPIObject;
}

/** A document of any version, whoever wrote it. */
export type AnyDocument = Documents[OpenApiVersion];

// As an intersection it keeps its own name, so that users' declarations need no openapi3-ts.
/** A document of this version, as openapi3-ts types it. It always has `paths`. */
export type OpenApiDocument<Version extends OpenApiVersion = "3.1"> = Documents[Version] & {
  paths: NonNullable<Documents[Version]["paths"]>;
};

/** What a document says besides the endpoints. Any `x-` field is copied to its top level. */
export interface OpenApiOptions<Version extends OpenApiVersion = OpenApiVersion>
  extends WarningOptions {
  /** Defaults to `"3.1"`. */
  readonly openapi?: Version;
  readonly info: Documents[NoInfer<Version>]["info"];
  /** Where the API is served, prefix included. */
  readonly servers?: Documents[NoInfer<Version>]["servers"];
  /** Descriptions of the endpoints' tags, in the order in which a page shows them. */
  readonly tags?: Documents[NoInfer<Version>]["tags"];
  readonly externalDocs?: Documents[NoInfer<Version>]["externalDocs"];
  /** The requests that the API sends to subscribers, each named by its keys. */
  readonly webhooks?: Api;
  readonly [extension: `x-${string}`]: unknown;
}

const RELEASES = { "3.0": "3.0.3", "3.1": "3.1.0", "3.2": "3.2.0" };

/**
 * The OpenAPI document of an API, as plain data. One API always gives the same document.
 *
 * @example
 * openApi(api, { info: { title: "Shelf", version: "1.0.0" } })
 */
export function openApi<Version extends OpenApiVersion = "3.1">(
  api: Api,
  options: OpenApiOptions<Version>,
): OpenApiDocument<Version> {
  checkInfo("openApi", options);
  const { openapi: version = "3.1", info, servers, tags, externalDocs, onWarning } = options;
  if (!Object.hasOwn(RELEASES, version)) {
    throw new TypeError(`openapi must be "3.0", "3.1" or "3.2", not ${JSON.stringify(version)}`);
  }
  const site = startDocument(version === "3.0" ? "openapi-3.0" : "draft-2020-12", onWarning);
  const schemes = createSchemes(securityScheme);
  const context: Context = { version, site, schemes, operationIds: new Map() };
  const served = checked(operationsOf(api));
  const paths = pathsOf(served, context);
  const sent = webhooksOf(operationsOf(options.webhooks ?? {}), served, context);
  // 3.0 has no such field, and tools read this extension in its place.
  const webhooks = { [version === "3.0" ? "x-webhooks" : "webhooks"]: unlessEmpty(sent) };
  const components = unlessEmpty(
    compact({ schemas: componentSchemas(site), securitySchemes: unlessEmpty(schemes.described) }),
  );
  const openapi = RELEASES[version];
  return finished(
    { openapi, info, servers, tags, externalDocs, paths, ...webhooks, components },
    options,
  );
}
