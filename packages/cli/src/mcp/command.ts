import { basename } from "node:path";
import { faultsOf, type Operation, operationsOf } from "@endpoints-ts/core/interpreter";
import { type Command, CommandError, type Terminal } from "../command.js";
import { dateTimeOf, dateTimeOption } from "../import/flags.js";
import { apiArgument, exportOption, isModule, loadApi } from "../load-api.js";
import { wholeNumber } from "../testkit.js";
import { codeOf, printable } from "../text.js";
import {
  baseUrlOf,
  credentialsOf,
  headersOf,
  requestOptions,
  secretHeadersOf,
} from "../verify/options.js";
import { redact, type Secret, schemesOf } from "../verify/secrets.js";
import { type Chosen, loadChosen } from "./load.js";

interface Options {
  readonly url?: string;
  readonly only?: string[];
  readonly except?: string[];
  readonly auth?: string[];
  readonly header?: string[];
  readonly "secret-header"?: string[];
  readonly timeout?: string;
  readonly "max-tools"?: string;
  readonly "max-result"?: string;
  readonly "date-time"?: string;
  readonly "int64-field"?: string[];
  readonly export?: string;
}

async function loadStdio(): Promise<typeof import("@endpoints-ts/mcp/stdio")> {
  try {
    await import("@modelcontextprotocol/server");
  } catch (error) {
    if (codeOf(error) !== "ERR_MODULE_NOT_FOUND") throw error;
    throw new CommandError("mcp needs the MCP SDK: npm install @modelcontextprotocol/server");
  }
  return import("@endpoints-ts/mcp/stdio");
}

async function load(file: string, options: Options, terminal: Terminal): Promise<Chosen> {
  const { only } = options;
  if (!only) {
    throw new CommandError(
      "--only is missing. Name the endpoints or groups that a model may call.",
    );
  }
  const dateTime = dateTimeOf(options["date-time"]);
  const int64Fields = options["int64-field"];
  if (!isModule(file)) {
    if (options.export) throw new CommandError("--export is for a module, not a document.");
    return loadChosen(
      file,
      { only, idiomatic: true, int64: true, int64Fields, dateTime },
      terminal,
    );
  }
  if (dateTime || int64Fields) {
    throw new CommandError("--date-time and --int64-field are for a document, not a module.");
  }
  return { api: (await loadApi(file, options.export)).api, only };
}

/** Credentials as a client takes them. */
function clientCredentials(
  secrets: ReadonlyMap<string, Secret>,
  operations: readonly Operation[],
): object {
  const basic = operations.flatMap(schemesOf).filter(({ kind }) => kind === "basic");
  const entries = [...secrets].map(([name, { value }]) => {
    if (!basic.some((scheme) => scheme.name === name)) return [name, value];
    const [username, ...rest] = value.split(":");
    return [name, { username, password: rest.join(":") }];
  });
  return Object.fromEntries(entries);
}

/** A refusal may repeat a secret header, which the client does not know for one. */
function hiding(secrets: readonly Secret[]): (url: string, init: RequestInit) => Promise<Response> {
  return async (url, init) => {
    const response = await fetch(url, init);
    const { status, headers } = response;
    if (status < 400 || secrets.length === 0) return response;
    return new Response(redact(await response.text(), secrets), { status, headers });
  };
}

const LIMIT: readonly [number, number] = [1, 2 ** 31 - 1];

export const command: Command<"api", Options> = {
  args: { api: apiArgument },
  options: {
    url: requestOptions.url,
    only: {
      type: "string",
      value: "name",
      multiple: true,
      help: "Make a tool of this endpoint, group, tag or operationId (required)",
    },
    except: {
      type: "string",
      value: "name",
      multiple: true,
      help: "Leave this out of a group in --only",
    },
    auth: requestOptions.auth,
    header: requestOptions.header,
    "secret-header": requestOptions["secret-header"],
    timeout: {
      type: "string",
      value: "ms",
      help: "How long to wait for an answer (default: 30000)",
    },
    "max-tools": {
      type: "string",
      value: "number",
      help: "Refuse to serve more tools (default: 100)",
    },
    "max-result": {
      type: "string",
      value: "characters",
      help: "Cut a longer result (default: 50000)",
    },
    "date-time": dateTimeOption,
    "int64-field": {
      type: "string",
      value: "name",
      multiple: true,
      help: "The document's integers of this name, such as *_id, may have 64 bits",
    },
    export: exportOption,
  },
  notes:
    "It speaks MCP on the standard input and output, and needs the package @modelcontextprotocol/server.\n" +
    "Example: endpoints-ts mcp api.ts --url http://localhost:3000/v1 --only books --auth token=API_TOKEN",
  async run({ args, options, json, terminal }) {
    if (json) throw new CommandError("mcp takes no --json: its output is the protocol.");
    const baseUrl = baseUrlOf(options.url);
    const limits = {
      timeout: wholeNumber("timeout", options.timeout, [1, 3_600_000]) ?? 30_000,
      maxTools: wholeNumber("max-tools", options["max-tools"], LIMIT),
      maxResult: wholeNumber("max-result", options["max-result"], LIMIT),
    };
    const { serveTools } = await loadStdio();
    const file = args.api;
    const { api, only, others } = await load(file, options, terminal);
    const operations = operationsOf(api);
    const faults = faultsOf(operations);
    if (faults.length > 0) throw new CommandError(`${file} has faults:\n- ${faults.join("\n- ")}`);
    const secretHeaders = secretHeadersOf(options["secret-header"]);
    const headers = {
      ...headersOf(options.header, operations),
      ...Object.fromEntries(secretHeaders.map(({ name, value }) => [name, value])),
    };
    const credentials = clientCredentials(credentialsOf(options.auth, operations), operations);
    const target = { baseUrl, headers, credentials, fetch: hiding(secretHeaders) };
    const info = { name: basename(file), version: "1" };
    let served: Promise<void>;
    try {
      served = serveTools(others ? { ...api, "(other routes)": others } : api, {
        only,
        except: options.except,
        info,
        ...limits,
        ...target,
      });
    } catch (error) {
      throw error instanceof TypeError ? new CommandError(error.message) : error;
    }
    terminal.err(printable(`Serving tools of ${file} in front of ${baseUrl}`));
    await served;
    return 0;
  },
};
