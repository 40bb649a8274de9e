import type { Operation } from "@endpoints-ts/core/interpreter";
import { count, printable } from "../text.js";
import type { Finding, Outcome } from "./check-endpoint.js";

/** What `--json` prints. */
export interface Report {
  readonly url: string;
  readonly seed: number;
  readonly endpoints: ({ readonly name: string } & Pick<Outcome, "requests" | "statuses">)[];
  readonly findings: ({ readonly endpoint: string } & Finding)[];
  readonly skipped: { readonly endpoint: string; readonly reason: string }[];
  readonly warnings: string[];
}

export function addOutcome(report: Report, { name, auth }: Operation, outcome: Outcome): void {
  const { requests, statuses, findings, stopped } = outcome;
  report.endpoints.push({ name, requests, statuses });
  report.findings.push(...findings.map((finding) => ({ endpoint: name, ...finding })));
  const answered = Object.keys(statuses).map(Number);
  if (stopped !== undefined) report.warnings.push(`${name} was not checked in full: ${stopped}`);
  else if (findings.length === 0 && !answered.some((status) => status < 400)) {
    const isLockedOut = auth.length > 0 && answered.every((each) => each === 401 || each === 403);
    const advice = isLockedOut
      ? "Give credentials that it accepts with --auth."
      : "Give its parameters examples that exist on the server.";
    report.warnings.push(`${name} never succeeded, so only its failures were checked. ${advice}`);
  }
}

export function progressLine({ name }: Operation, { statuses, findings }: Outcome): string {
  const answers = Object.entries(statuses).map(([status, times]) => `${status} ×${times}`);
  const verdict = findings.length > 0 ? count(findings.length, "finding") : "ok";
  return printable(
    `${name}: ${answers.length > 0 ? `${verdict} (${answers.join(", ")})` : "no answers"}`,
  );
}

export function reportText({ seed, endpoints, findings, skipped, warnings }: Report): string {
  const blocks = findings.map(({ endpoint, status, message, count: times, curl }) => {
    const answer = status === undefined ? "" : ` answered ${status}`;
    const often = times > 1 ? ` (${times} times)` : "";
    return `${printable(`${endpoint}${answer}${often}: ${message}`)}\n  ${curl}`;
  });
  const reasons = [...new Set(skipped.map(({ reason }) => reason))].map((reason) => {
    const names = skipped.filter((each) => each.reason === reason).map(({ endpoint }) => endpoint);
    const shown = names.length > 5 ? [...names.slice(0, 5), `${names.length - 5} more`] : names;
    return `skipped, as ${reason}: ${shown.join(", ")}`;
  });
  const notes = [...warnings.map((warning) => `warning: ${warning}`), ...reasons].map(printable);
  const requests = endpoints.reduce((sum, each) => sum + each.requests, 0);
  const total = `${count(requests, "request")} to ${count(endpoints.length, "endpoint")}, seed ${seed}: ${count(findings.length, "finding")}.`;
  return [...blocks, notes.join("\n"), total].filter(Boolean).join("\n\n");
}
