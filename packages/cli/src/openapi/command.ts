import { existsSync } from "node:fs";
import { toJson as documentJson, type OpenApiVersion, toYaml } from "@endpoints-ts/openapi";
import { type Command, CommandError } from "../command.js";
import { Cursor } from "../document/cursor.js";
import { decodeText } from "../document/decode.js";
import { parseData } from "../document/parse.js";
import { readBytes, writeText } from "../files.js";
import { exportOption, isModule, loadApi, moduleArgument } from "../load-api.js";
import { printable, toJson } from "../text.js";
import { documentOfModule } from "./emit.js";
import { firstDifference } from "./stale.js";

interface Options {
  out?: string;
  check?: boolean;
  format?: string;
  openapi?: string;
  title?: string;
  "api-version"?: string;
  server?: string[];
  export?: string;
}

const versions: readonly OpenApiVersion[] = ["3.0", "3.1", "3.2"];

export const command: Command<"module", Options> = {
  args: { module: moduleArgument },
  options: {
    out: {
      type: "string",
      short: "o",
      value: "file",
      help: "Where to write the document (default: print it)",
    },
    check: { type: "boolean", help: "Write nothing, and fail if the file of --out is stale" },
    format: {
      type: "string",
      value: "json|yaml",
      help: "Default: by the name of --out, or else json",
    },
    openapi: {
      type: "string",
      value: versions.join("|"),
      help: "The version of OpenAPI (default: 3.1)",
    },
    title: { type: "string", value: "text", help: "The API's title" },
    "api-version": { type: "string", value: "text", help: "The API's own version" },
    server: {
      type: "string",
      value: "url",
      multiple: true,
      help: "Where the API is served; may be repeated",
    },
    export: exportOption,
  },
  notes:
    "The module may export `openApiOptions`, the options of `openApi`. These flags win over it.",
  async run({ args, options, json, terminal }) {
    const { out, check } = options;
    if (check && out === undefined)
      throw new CommandError("--check needs --out, the file to check.");
    if (out !== undefined && isModule(out))
      throw new CommandError(`--out would write a document over the module ${out}.`);
    const openapi = oneOf("openapi", options.openapi, versions);
    const format =
      oneOf("format", options.format, ["json", "yaml"]) ??
      (/\.ya?ml$/i.test(out ?? "") ? "yaml" : "json");
    if (json && format === "yaml" && out === undefined)
      throw new CommandError("--json and --format yaml need --out.");

    const warnings: string[] = [];
    const document = documentOfModule(await loadApi(args.module, options.export), {
      openapi,
      title: options.title,
      version: options["api-version"],
      servers: options.server,
      onWarning: (message) => warnings.push(message),
    });
    const text = format === "yaml" ? toYaml(document) : documentJson(document);
    if (!json || out === undefined)
      for (const warning of warnings) terminal.err(printable(`warning: ${warning}`));
    if (out === undefined) {
      terminal.out(text.trimEnd());
      return 0;
    }
    if (!check) {
      await writeText(out, text);
      terminal.out(json ? toJson({ file: out, warnings }) : `Wrote ${out}.`);
      return 0;
    }
    const reason = await whyStale(out, document);
    if (json) terminal.out(toJson({ file: out, stale: reason !== undefined, reason, warnings }));
    else
      terminal.out(
        reason
          ? printable(`${out} is stale: ${reason}. Run this again without --check.`)
          : `${out} is up to date.`,
      );
    return reason ? 1 : 0;
  },
};

function oneOf<T extends string>(
  option: string,
  given: string | undefined,
  allowed: readonly T[],
): T | undefined {
  const found = allowed.find((value) => value === given);
  if (given !== undefined && !found)
    throw new CommandError(`--${option} must be one of ${allowed.join(", ")}, not "${given}".`);
  return found;
}

/** Data is compared and not text, so a formatter or a checkout's line endings change nothing. */
async function whyStale(file: string, document: object): Promise<string | undefined> {
  if (!existsSync(file)) return "it does not exist";
  const saved = parseData(decodeText(await readBytes(file), file), file);
  const pointer = firstDifference(new Cursor(saved, { file }), new Cursor(document, { file }));
  return pointer && `it differs at ${pointer}`;
}
