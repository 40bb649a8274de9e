import { inspect } from "node:util";
import { answersOf, type Operation, operationsOf } from "@endpoints-ts/core/interpreter";
import type { Command } from "../command.js";
import { apiArgument, exportOption, loadApiOrDocument } from "../load-api.js";
import { count, printable, table, toJson } from "../text.js";
import { lint } from "./lint.js";

/** One line of the table, and what `--json` prints of it. */
interface Route {
  readonly method: string;
  readonly path: string;
  readonly name: string;
  readonly statuses: readonly (number | string)[];
  readonly failures: readonly { readonly name: string; readonly status: number | string }[];
  readonly auth: readonly string[];
  readonly meta: object;
  readonly summary: string | undefined;
  readonly deprecated: boolean;
}

export const command: Command<"api", { strict?: boolean; export?: string }> = {
  args: { api: apiArgument },
  options: {
    strict: { type: "boolean", help: "Fail on warnings too" },
    export: exportOption,
  },
  notes: "Exits with 1 on an error, which is what keeps an API from being served or documented.",
  async run({ args, options, json, terminal }) {
    const { api } = await loadApiOrDocument(args.api, { export: options.export }, terminal);
    const routes = operationsOf(api).map(routeOf);
    const problems = lint(api);
    const errors = problems.filter(({ severity }) => severity === "error").length;
    const found = problems.map(({ severity, rule, message }) =>
      printable(`${severity}: ${message} [${rule}]`),
    );
    const total = `${count(routes.length, "route")}, ${count(errors, "error")}, ${count(problems.length - errors, "warning")}.`;
    terminal.out(
      json
        ? toJson({ routes, problems })
        : [routeTable(routes), found.join("\n"), total].filter(Boolean).join("\n\n"),
    );
    return (options.strict ? problems.length : errors) > 0 ? 1 : 0;
  },
};

function routeOf({ method, template, name, auth, meta, endpoint }: Operation): Route {
  return {
    method,
    path: template,
    name,
    statuses: [...new Set(answersOf(endpoint).flatMap((answer) => answer?.status ?? []))],
    // What is no response is listed too, since the lint says what is wrong with it.
    failures: endpoint.failures.map(({ name, response }) => ({ name, status: response?.status })),
    meta,
    auth: auth.map((scheme) => (scheme.kind === "anonymous" ? "none" : scheme.name)),
    summary: endpoint.docs.summary,
    deprecated: endpoint.docs.deprecated ?? false,
  };
}

const metaText = (meta: object): string =>
  Object.entries(meta)
    .map(
      ([key, value]) =>
        `${key}=${typeof value === "string" ? value : inspect(value, { breakLength: Infinity })}`,
    )
    .join(" ");

function routeTable(routes: readonly Route[]): string {
  const rows = routes.map((route) => [
    route.method,
    route.path,
    route.name,
    route.statuses.join(" "),
    route.failures.map(({ name }) => name).join(" "),
    route.auth.join(" or "),
    metaText(route.meta),
    `${route.deprecated ? "(deprecated) " : ""}${route.summary ?? ""}`,
  ]);
  const heading = ["METHOD", "PATH", "NAME", "RESPONSES", "FAILURES", "AUTH", "META", "SUMMARY"];
  const isUsed = (_: string, column: number): boolean => rows.some((row) => row[column]);
  return table([heading, ...rows].map((row) => row.filter(isUsed)));
}
