import { alternativesOf, type Operation, operationsOf } from "@endpoints-ts/core/interpreter";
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
  readonly auth: readonly string[];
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

function routeOf({ method, template, name, auth, endpoint }: Operation): Route {
  return {
    method,
    path: template,
    name,
    statuses: [...new Set(alternativesOf(endpoint.response.node).map(({ status }) => status))],
    auth: auth.map((scheme) => (scheme.kind === "anonymous" ? "none" : scheme.name)),
    summary: endpoint.docs.summary,
    deprecated: endpoint.docs.deprecated ?? false,
  };
}

function routeTable(routes: readonly Route[]): string {
  const rows = routes.map(({ method, path, name, statuses, auth, summary = "", deprecated }) => [
    method,
    path,
    name,
    statuses.join(" "),
    auth.join(" or "),
    `${deprecated ? "(deprecated) " : ""}${summary}`,
  ]);
  const heading = ["METHOD", "PATH", "NAME", "RESPONSES", "AUTH", "SUMMARY"];
  const isUsed = (_: string, column: number): boolean => rows.some((row) => row[column]);
  return table([heading, ...rows].map((row) => row.filter(isUsed)));
}
