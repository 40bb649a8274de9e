import { resolve } from "node:path";
import { type Command, CommandError } from "../command.js";
import { readDocument } from "../document/read.js";
import { writeText } from "../files.js";
import { count, printable, toJson } from "../text.js";
import { dateTimeOf, dateTimeOption } from "./flags.js";
import { importDocument } from "./module.js";
import type { ImportOptions } from "./options.js";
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
  readonly int64?: boolean;
  readonly "int64-field"?: string[];
  readonly "date-time"?: string;
  readonly "open-enums"?: boolean;
  readonly "events-end"?: string;
  readonly descriptions?: boolean;
  readonly verbose?: boolean;
}

function settingsOf(options: Options): ImportOptions {
  if (options["events-end"] !== undefined && !options.idiomatic) {
    throw new CommandError("--events-end needs --idiomatic.");
  }
  return {
    ...options,
    int64Fields: options["int64-field"],
    dateTime: dateTimeOf(options["date-time"]),
    openEnums: options["open-enums"],
    eventsEnd: options["events-end"],
  };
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
    int64: { type: "boolean", help: "Read integers of the format int64 exactly, as bigints" },
    "int64-field": {
      type: "string",
      value: "name",
      multiple: true,
      help: "Read the integers of this field or parameter as bigints; * is any text",
    },
    "date-time": dateTimeOption,
    "open-enums": { type: "boolean", help: "Accept strings that an enum does not list yet" },
    "events-end": {
      type: "string",
      value: "data",
      help: "With --idiomatic: the data of the event that ends a stream, such as [DONE]",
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
    const settings = settingsOf(options);
    const { source, ...report } = importDocument(await readDocument(args.document), settings);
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
