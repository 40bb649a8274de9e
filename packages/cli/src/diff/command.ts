import type { Command, Terminal } from "../command.js";
import type { Cursor } from "../document/cursor.js";
import { openApiDocument, readDocument } from "../document/read.js";
import { exportOption, isModule, loadApi } from "../load-api.js";
import { count, printable, table, toJson } from "../text.js";
import type { Change } from "./change.js";
import { diffDocuments } from "./diff.js";

export const command: Command<"old" | "new", { export?: string; breaking?: boolean }> = {
  args: {
    old: "The version that clients were written for: a module, or an OpenAPI document",
    new: "The version that is to replace it, likewise",
  },
  options: {
    breaking: { type: "boolean", help: "List only the changes that break clients" },
    export: exportOption,
  },
  notes: "Exits with 1 if a change breaks existing clients.",
  async run({ args, options, json, terminal }) {
    const all = diffDocuments({
      old: await documentOf(args.old, options.export, terminal),
      new: await documentOf(args.new, options.export, terminal),
    });
    const breaking = all.filter((change) => change.breaking);
    const changes = options.breaking ? breaking : all;
    const total = `${count(all.length, "change")}, ${breaking.length || "none"} breaking.`;
    if (json) terminal.out(toJson({ breaking: breaking.length, changes }));
    else terminal.out([...sections(changes), all.length > 0 ? total : "No changes."].join("\n\n"));
    return breaking.length > 0 ? 1 : 0;
  },
};

async function documentOf(
  file: string,
  exportName: string | undefined,
  terminal: Terminal,
): Promise<Cursor> {
  if (!isModule(file)) return readDocument(file);
  const { documentOfModule } = await import("../openapi/emit.js");
  const onWarning = (message: string): void =>
    terminal.err(printable(`warning: ${file}: ${message}`));
  return openApiDocument(documentOfModule(await loadApi(file, exportName), { onWarning }), file);
}

function sections(changes: readonly Change[]): string[] {
  const rows = new Map<string, string[][]>();
  for (const { operation, breaking, place, message } of changes) {
    if (!rows.has(operation)) rows.set(operation, []);
    const text = place ? `${place}: ${message}` : message;
    rows.get(operation)?.push([(breaking ? "breaking" : "safe").padEnd(8), text]);
  }
  return [...rows].map(([operation, lines]) => `${printable(operation)}\n${table(lines, "  ")}`);
}
