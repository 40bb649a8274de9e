import { resolve } from "node:path";
import { type Command, CommandError } from "../command.js";
import { readDocument } from "../document/read.js";
import { writeText } from "../files.js";
import { count, printable, toJson } from "../text.js";
import { importDocument } from "./module.js";
import { warningLines } from "./warnings.js";

/** What no import can keep out of a description: the answers that the library gives by itself. */
export const libraryAnswers: { readonly statuses: readonly number[]; readonly message: string } = {
  statuses: [400, 401, 403, 406, 413, 415, 500, 503],
  message:
    "a server made from this module also answers 400, 401, 403, 406, 413, 415, 500 and 503 by itself, " +
    "in its own error format, so the module's document lists those too. A client needs nothing more",
};

interface Options {
  readonly out?: string;
  readonly only?: string[];
  readonly idiomatic?: boolean;
  readonly descriptions?: boolean;
  readonly verbose?: boolean;
}

export const command: Command<"document", Options> = {
  args: { document: "An OpenAPI 3 or Swagger 2.0 document, in JSON or YAML" },
  options: {
    out: {
      type: "string",
      short: "o",
      value: "file.ts",
      help: "Where to write the module (default: print it)",
    },
    only: {
      type: "string",
      value: "name",
      multiple: true,
      help: "Import only this tag or operation, with the schemas that it needs",
    },
    idiomatic: {
      type: "boolean",
      help: "Write named segments, failures, nested parameters and names that do not stutter",
    },
    descriptions: {
      type: "boolean",
      help: "Keep descriptions and examples as data too, for a module that will be documented",
    },
    verbose: { type: "boolean", help: "List every warning, not a sum for each kind" },
  },
  notes: "What cannot be said exactly gets a warning with its JSON pointer. Nothing is fetched.",
  async run({ args, options, json, terminal }) {
    const { out, verbose = false } = options;
    if (out !== undefined && resolve(out) === resolve(args.document)) {
      throw new CommandError("--out names the document itself.");
    }
    const { source, ...report } = importDocument(await readDocument(args.document), options);
    if (out !== undefined) await writeText(out, source);
    if (json) {
      terminal.out(
        toJson({
          ...(out === undefined ? { source } : { file: out }),
          ...report,
          note: libraryAnswers.message,
        }),
      );
      return 0;
    }
    if (out === undefined) terminal.out(source.trimEnd());
    const lines = warningLines(report.warnings, verbose);
    for (const line of lines) terminal.err(printable(line));
    if (lines.length < report.warnings.length) terminal.err("note: --verbose lists every warning");
    terminal.err(`note: ${libraryAnswers.message}`);
    const counts = [
      count(report.operations, "operation"),
      count(report.schemas, "schema"),
      count(report.warnings.length, "warning"),
    ];
    if (out !== undefined) terminal.out(`Wrote ${out}: ${counts.join(", ")}.`);
    return 0;
  },
};
