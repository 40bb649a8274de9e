import { resolve } from "node:path";
import type { Api } from "@endpoints-ts/core";
import { CommandError, type Terminal } from "./command.js";
import type { Cursor } from "./document/cursor.js";
import { readDocument } from "./document/read.js";
import { importDocument } from "./import/module.js";
import type { ImportOptions } from "./import/options.js";
import type { ApiModule } from "./load-api.js";
import { count, messageOf, printable } from "./text.js";

/** The API of a document: the module that `import` would write, run without being saved. */
export async function loadDocument(
  file: string,
  options: ImportOptions,
  terminal: Terminal,
): Promise<ApiModule> {
  return apiOfDocument(file, await readDocument(file), options, terminal);
}

export async function apiOfDocument(
  file: string,
  root: Cursor,
  options: ImportOptions,
  terminal: Terminal,
): Promise<ApiModule> {
  const { source, warnings } = importDocument(root, {
    descriptions: true,
    exact: true,
    ...options,
  });
  if (warnings.length > 0) {
    const places = count(warnings.length, "place");
    terminal.err(
      printable(`note: ${file} is not followed exactly in ${places}, which \`import\` lists.`),
    );
  }
  const { createJiti } = await import("jiti");
  // The document's folder need not have the library installed.
  const virtualModules = {
    "endpoints-ts": await import("@endpoints-ts/core"),
    "endpoints-ts/schema": await import("@endpoints-ts/schema"),
    "io-ts": await import("io-ts"),
  };
  const filename = `${resolve(file)}.ts`;
  const settings = { virtualModules, interopDefault: false, fsCache: false, moduleCache: false };
  try {
    const loaded = createJiti(filename, settings).evalModule(source, { filename, async: true });
    // Every imported module exports an API.
    const exports = (await loaded) as { readonly api: Api };
    return { api: exports.api, file, exports };
  } catch (error) {
    throw new CommandError(`cannot read ${file} as an API: ${messageOf(error)}`);
  }
}
