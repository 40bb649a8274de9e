import { resolve } from "node:path";
import type { Api } from "@endpoints-ts/core";
import { CommandError, type Option, type Terminal } from "./command.js";
import { readBytes } from "./files.js";
import type { ImportOptions } from "./import/options.js";
import { messageOf } from "./text.js";

/** An API, and the module that exports it. */
export interface ApiModule {
  readonly api: Api;
  readonly file: string;
  readonly exports: Readonly<Record<string, unknown>>;
}

/** The help for a command's `<module>`. */
export const moduleArgument = "A TypeScript or JavaScript module that exports the API";

/** The help for a command's `<api>`. */
export const apiArgument = "A module that exports the API, or an OpenAPI document";

/** `--export`, for every command that loads a module. */
export const exportOption: Option = {
  type: "string",
  value: "name",
  help: "The export that holds the API (default: api, or else the default export)",
};

export const isModule = (file: string): boolean => /\.([cm]?[jt]s|[jt]sx)$/i.test(file);

/** Runs a module, with no build step, and finds its API. The API's faults are not checked. */
export async function loadApi(file: string, exportName?: string): Promise<ApiModule> {
  await readBytes(file);
  if (!isModule(file)) {
    throw new CommandError(
      `${file} is not a TypeScript or JavaScript module. ` +
        `If it is an OpenAPI document, make one with \`endpoints-ts import ${file} --out api.ts\`.`,
    );
  }
  const exports = await run(file);
  const name = exportName ?? ["api", "default"].find((key) => Object.hasOwn(exports, key));
  if (name === undefined || !Object.hasOwn(exports, name)) {
    const wanted = name === undefined ? 'no "api" and no default export' : `no export "${name}"`;
    const names = Object.keys(exports).join(", ");
    const advice = names ? `Choose one of ${names} with --export.` : "It exports nothing.";
    throw new CommandError(`${file} has ${wanted}. ${advice}`);
  }
  // Whether it really is an API is checked next, by walking it.
  const api = exports[name] as Api;
  const { operationsOf } = await import("@endpoints-ts/core/interpreter");
  try {
    if (operationsOf(api).length === 0 && name === "default")
      throw new Error("it has no endpoints");
  } catch (error) {
    throw new CommandError(`the export "${name}" of ${file} is not an API: ${messageOf(error)}.`);
  }
  return { api, file, exports };
}

/** The API of a module, or of a document as it is imported with these options. */
export async function loadApiOrDocument(
  file: string,
  options: ImportOptions & { readonly export?: string | undefined },
  terminal: Terminal,
): Promise<ApiModule> {
  if (isModule(file)) return loadApi(file, options.export);
  if (options.export !== undefined && !["api", "clashing", "webhooks"].includes(options.export)) {
    throw new CommandError(`${file} is a document, so --export takes api, clashing or webhooks.`);
  }
  const { loadDocument } = await import("./load-document.js");
  const module = await loadDocument(file, options, terminal);
  // An imported module exports nothing but APIs under these names.
  return { ...module, api: (module.exports[options.export ?? "api"] ?? {}) as Api };
}

/**
 * The module gets this command's own copy of the packages whose classes cross over to it. With a
 * second copy, a codec's refusal would pass for a value, and a `Refusal` for a crash.
 */
async function ownPackages(): Promise<Record<string, unknown>> {
  const schema = await import("@endpoints-ts/schema");
  const server = await import("@endpoints-ts/server");
  return {
    "endpoints-ts/schema": schema,
    "@endpoints-ts/schema": schema,
    "endpoints-ts/server": server,
    "@endpoints-ts/server": server,
  };
}

async function run(file: string): Promise<Record<string, unknown>> {
  const { createJiti } = await import("jiti");
  const virtualModules = await ownPackages();
  const path = resolve(file);
  // What the module prints as it loads must not end up in a document or in JSON that is piped.
  const { write } = process.stdout;
  process.stdout.write = process.stderr.write.bind(process.stderr);
  try {
    const jiti = createJiti(path, {
      tsconfigPaths: true,
      interopDefault: false,
      jsx: true,
      virtualModules,
    });
    return (await jiti.import<Record<string, unknown> | null>(path)) ?? {};
  } catch (error) {
    throw new CommandError(`cannot load ${file}: ${explain(error, path)}`);
  } finally {
    process.stdout.write = write;
  }
}

/** The error's message, and the line of the module where it happened. */
function explain(error: unknown, path: string): string {
  const message = messageOf(error).replace(/\nRequire stack:\n- (.*)[\s\S]*/, ", imported by $1");
  const frames = error instanceof Error ? (error.stack?.split("\n") ?? []) : [];
  const frame = frames.find((line) => /^\s+at /.test(line) && line.includes(path));
  const line = frame?.match(/:(\d+):\d+\)?$/)?.[1];
  return message.replace(/\s*\n\s*/g, " ").trim() + (line ? ` (line ${line})` : "");
}
