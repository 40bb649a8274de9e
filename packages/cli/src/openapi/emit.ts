import { parse } from "node:path";
import { type OpenApiOptions, type OpenApiVersion, openApi } from "@endpoints-ts/openapi";
import { CommandError } from "../command.js";
import { isRecord } from "../document/cursor.js";
import type { ApiModule } from "../load-api.js";
import { messageOf } from "../text.js";

/** What the command line says, which wins over the module's `openApiOptions`. */
export interface Overrides {
  readonly openapi?: OpenApiVersion | undefined;
  readonly title?: string | undefined;
  readonly version?: string | undefined;
  readonly servers?: readonly string[] | undefined;
  readonly onWarning: (message: string) => void;
}

/** The options for `openApi`: the module's export `openApiOptions`, with the gaps filled. */
export function openApiOptionsOf(
  { file, exports }: ApiModule,
  overrides: Overrides,
): OpenApiOptions {
  if (!isRecord(exports.openApiOptions ?? {})) {
    throw new CommandError(`the export "openApiOptions" of ${file} is not an object.`);
  }
  // `openApi` checks what it needs of these.
  const own = (exports.openApiOptions ?? {}) as Partial<OpenApiOptions>;
  return {
    ...own,
    openapi: overrides.openapi ?? own.openapi,
    info: {
      ...own.info,
      title: overrides.title ?? own.info?.title ?? parse(file).name,
      version: overrides.version ?? own.info?.version ?? "0.0.0",
    },
    servers: overrides.servers?.map((url) => ({ url })) ?? own.servers,
    onWarning: overrides.onWarning,
  };
}

export function documentOfModule(module: ApiModule, overrides: Overrides): object {
  const options = openApiOptionsOf(module, overrides);
  try {
    return openApi(module.api, options);
  } catch (error) {
    throw new CommandError(`${module.file}: ${messageOf(error)}`);
  }
}
