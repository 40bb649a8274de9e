import type { Api } from "@endpoints-ts/core";
import type { Command, Terminal } from "../command.js";
import type { Cursor } from "../document/cursor.js";
import { openApiDocument, readDocument } from "../document/read.js";
import { exportOption, isModule, loadApi } from "../load-api.js";
import { printable, toJson } from "../text.js";
import { both, inBoth } from "./change.js";
import { diffDocuments } from "./diff.js";
import { diffMeta } from "./meta.js";
import { reportText } from "./report.js";

interface Options {
  readonly breaking?: boolean;
  readonly verbose?: boolean;
  readonly export?: string;
}

export const command: Command<"old" | "new", Options> = {
  args: {
    old: "The version that clients were written for: a module, or an OpenAPI document",
    new: "The version that is to replace it, likewise",
  },
  options: {
    breaking: { type: "boolean", help: "List only the changes that break clients" },
    verbose: {
      type: "boolean",
      help: "List a change to a shared schema under every operation that uses it",
    },
    export: exportOption,
  },
  notes: "Exits with 1 if a change breaks existing clients.",
  async run({ args, options, json, terminal }) {
    const versions = {
      old: await versionOf(args.old, options.export, terminal),
      new: await versionOf(args.new, options.export, terminal),
    };
    const apis = both(versions, ({ api }) => api);
    const all = [
      ...diffDocuments(both(versions, ({ document }) => document)),
      ...(inBoth(apis) ? diffMeta(apis) : []),
    ];
    const breaking = all.filter((change) => change.breaking);
    const changes = options.breaking ? breaking : all;
    if (json) terminal.out(toJson({ breaking: breaking.length, changes }));
    else terminal.out(reportText(all, options.breaking === true, options.verbose === true));
    return breaking.length > 0 ? 1 : 0;
  },
};

async function versionOf(
  file: string,
  exportName: string | undefined,
  terminal: Terminal,
): Promise<{ document: Cursor; api?: Api }> {
  if (!isModule(file)) return { document: await readDocument(file) };
  const { documentOfModule } = await import("../openapi/emit.js");
  const onWarning = (message: string): void =>
    terminal.err(printable(`warning: ${file}: ${message}`));
  const module = await loadApi(file, exportName);
  return {
    document: openApiDocument(documentOfModule(module, { onWarning }), file),
    api: module.api,
  };
}
