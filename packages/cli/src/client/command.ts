import { existsSync } from "node:fs";
import { type Command, CommandError } from "../command.js";
import { readBytes, writeText } from "../files.js";
import { apiArgument, exportOption, loadApiOrDocument } from "../load-api.js";
import { count, printable, toJson } from "../text.js";
import { clientSource, HEADER } from "./source.js";

interface Options {
  out?: string;
  check?: boolean;
  export?: string;
}

export const command: Command<"api", Options> = {
  args: { api: apiArgument },
  options: {
    out: {
      type: "string",
      short: "o",
      value: "file.ts",
      help: "Where to write the client (default: print it)",
    },
    check: { type: "boolean", help: "Write nothing, and fail if the file of --out is stale" },
    export: exportOption,
  },
  notes:
    "The file exports `connect` and a function for each endpoint, and does not import the module.\n" +
    "Logic of your own, such as an xmap or a refinement, cannot be copied and gets a warning.",
  async run({ args, options, json, terminal }) {
    const { out, check } = options;
    if (check && out === undefined)
      throw new CommandError("--check needs --out, the file to check.");
    if (out !== undefined && !/\.[cm]?tsx?$/.test(out)) {
      throw new CommandError(`--out must name a TypeScript file, such as client.ts, not ${out}.`);
    }
    const saved = out === undefined ? undefined : await savedText(out);
    if (!check && saved?.trim() && !saved.includes(HEADER)) {
      throw new CommandError(`${out} is not a generated client. Remove it, or name another file.`);
    }
    const module = await loadApiOrDocument(
      args.api,
      { export: options.export, idiomatic: true },
      terminal,
    );
    const { source, endpoints, warnings } = clientSource(module);
    if (!json) for (const warning of warnings) terminal.err(printable(`warning: ${warning}`));
    if (out === undefined) {
      terminal.out(json ? toJson({ source, endpoints, warnings }) : source.trimEnd());
      return 0;
    }
    if (!check) {
      await writeText(out, source);
      const counts = `${count(endpoints, "endpoint")}, ${count(warnings.length, "warning")}`;
      terminal.out(json ? toJson({ file: out, endpoints, warnings }) : `Wrote ${out}: ${counts}.`);
      return 0;
    }
    const reason = whyStale(saved, source);
    const verdict = reason
      ? `${out} is stale: ${reason}. Run this again without --check.`
      : `${out} is up to date.`;
    terminal.out(
      json ? toJson({ file: out, stale: reason !== undefined, reason, warnings }) : verdict,
    );
    return reason ? 1 : 0;
  },
};

async function savedText(file: string): Promise<string | undefined> {
  return existsSync(file) ? new TextDecoder().decode(await readBytes(file)) : undefined;
}

/** A checkout's line endings change nothing. */
function whyStale(saved: string | undefined, source: string): string | undefined {
  if (saved === undefined) return "it does not exist";
  const [old, fresh] = [saved.split(/\r?\n/), source.split("\n")];
  const longer = old.length > fresh.length ? old : fresh;
  const index = longer.findIndex((_, at) => old[at] !== fresh[at]);
  return index < 0 ? undefined : `it differs at line ${index + 1}`;
}
