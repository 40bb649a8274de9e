import {
  alternativesOf,
  faultsOf,
  type Operation,
  operationsOf,
} from "@endpoints-ts/core/interpreter";
import { type Command, CommandError } from "../command.js";
import { dateTimeOf, dateTimeOption } from "../import/flags.js";
import { apiArgument, exportOption, isModule, loadApiOrDocument } from "../load-api.js";
import { loadTestkit, testkitOptionsOf, wholeNumber } from "../testkit.js";
import { toJson } from "../text.js";
import { inLearningOrder, Memory } from "./memory.js";
import {
  baseUrlOf,
  chosenOf,
  credentialsOf,
  headersOf,
  requestOptions,
  secretHeadersOf,
  takesAnyErrorFormat,
} from "./options.js";
import { addOutcome, progressLine, type Report, reportText } from "./report.js";
import { redact } from "./secrets.js";

interface Options {
  readonly url?: string;
  readonly unsafe?: boolean;
  readonly only?: string[];
  readonly auth?: string[];
  readonly header?: string[];
  readonly "secret-header"?: string[];
  readonly runs?: string;
  readonly seed?: string;
  readonly timeout?: string;
  readonly "date-time"?: string;
  readonly export?: string;
}

function reasonToSkip({ method, endpoint }: Operation, unsafe: boolean): string | undefined {
  if (alternativesOf(endpoint.response.node).some(({ status }) => status === 101))
    return "a WebSocket is not checked";
  if (/^(CONNECT|TRACE|TRACK)$/.test(method)) return `${method} cannot be sent`;
  return unsafe || /^(GET|HEAD|OPTIONS|QUERY)$/.test(method)
    ? undefined
    : "a method that changes data needs --unsafe";
}

function readingOf(file: string, options: Options): Parameters<typeof loadApiOrDocument>[1] {
  const dateTime = dateTimeOf(options["date-time"]);
  if (dateTime && isModule(file)) {
    throw new CommandError("--date-time is for a document. In a module, use s.localDateTime().");
  }
  // An integer that JavaScript would round breaks no document.
  return { export: options.export, dateTime, int64: true, int64Fields: ["*"] };
}

export const command: Command<"api", Options> = {
  args: { api: apiArgument },
  options: {
    url: requestOptions.url,
    unsafe: {
      type: "boolean",
      help: "Send POST, PUT, PATCH and DELETE too, which change the server's data",
    },
    only: {
      type: "string",
      value: "name",
      multiple: true,
      help: "Check only this endpoint or group, such as books.show",
    },
    auth: requestOptions.auth,
    header: requestOptions.header,
    "secret-header": requestOptions["secret-header"],
    runs: {
      type: "string",
      value: "number",
      help: "The most generated requests for each endpoint (default: 25)",
    },
    seed: {
      type: "string",
      value: "number",
      help: "Another seed sends other requests (default: 0)",
    },
    timeout: {
      type: "string",
      value: "ms",
      help: "How long to wait for an answer (default: 10000)",
    },
    "date-time": dateTimeOption,
    export: exportOption,
  },
  notes:
    "Exits with 1 if an answer breaks the description, and with 2 if an endpoint could not be checked.\n" +
    "It needs the package fast-check.\n" +
    "Example: endpoints-ts verify api.ts --url http://localhost:3000/v1 --auth token=API_TOKEN",
  async run({ args, options, json, terminal }) {
    const url = baseUrlOf(options.url);
    const runs = wholeNumber("runs", options.runs, [1, 100_000]) ?? 25;
    const seed = wholeNumber("seed", options.seed) ?? 0;
    const timeout = wholeNumber("timeout", options.timeout, [1, 3_600_000]) ?? 10_000;
    await loadTestkit("verify");
    const { checkEndpoint } = await import("./check-endpoint.js");
    const module = await loadApiOrDocument(args.api, readingOf(args.api, options), terminal);
    const operations = operationsOf(module.api);
    const faults = faultsOf(operations);
    if (faults.length > 0)
      throw new CommandError(`${module.file} has faults:\n- ${faults.join("\n- ")}`);
    const credentials = credentialsOf(options.auth, operations);
    const secretHeaders = secretHeadersOf(options["secret-header"]);
    const hidden = [...credentials.values(), ...secretHeaders];
    const plan = {
      url,
      runs,
      seed,
      timeout,
      operations,
      supplies: testkitOptionsOf(module).supplies,
      headers: headersOf(options.header, operations),
      anyErrorFormat: takesAnyErrorFormat(module),
      credentials,
      secretHeaders,
      memory: new Memory((text) => redact(text, hidden) !== text),
    };
    const report: Report = { url, seed, endpoints: [], findings: [], skipped: [], warnings: [] };
    const chosen = chosenOf(options.only, operations).filter((operation) => {
      const reason = reasonToSkip(operation, options.unsafe === true);
      if (reason) report.skipped.push({ endpoint: operation.name, reason });
      return !reason;
    });
    if (chosen.length === 0) {
      throw new CommandError(
        `there is nothing to check: ${report.skipped[0]?.reason ?? "the API is empty"}.`,
      );
    }
    let isComplete = true;
    for (const [index, operation] of inLearningOrder(chosen).entries()) {
      const outcome = await checkEndpoint(operation, plan);
      addOutcome(report, operation, outcome);
      isComplete &&= outcome.stopped === undefined;
      const failure = outcome.findings[0]?.message ?? "";
      const hasAnswered = report.endpoints.some(({ statuses }) => Object.keys(statuses).length > 0);
      if (
        !hasAnswered &&
        /ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UNREACH|bad port|certificate|SSL/i.test(failure)
      ) {
        throw new CommandError(`cannot reach ${url}: ${failure}`);
      }
      terminal.err(`[${index + 1}/${chosen.length}] ${progressLine(operation, outcome)}`);
    }
    terminal.out(json ? toJson(report) : reportText(report));
    if (report.findings.length > 0) return 1;
    return isComplete ? 0 : 2;
  },
};
