import type { Cursor } from "../document/cursor.js";
import { type Operation, variablesOf } from "../document/operations.js";
import { both, type Finding, type Pair } from "./change.js";
import { compareContent } from "./content.js";
import { compareAnswers } from "./failures.js";
import { compareParameters } from "./parameters.js";
import type { SchemaComparer } from "./schemas.js";
import { compareSecurity } from "./security.js";

export function compareRequests(operations: Pair<Operation>, comparer: SchemaComparer): Finding[] {
  const lists = both(operations, (one) => ({
    ...one,
    at: one.at.at("parameters"),
    variables: variablesOf(one.path),
  }));
  const bodies = both(operations, ({ body }) => body);
  const findings = compareContent(bodies, comparer);
  const required = both(bodies, (body) => body.flag("required"));
  if (required.old !== required.new && bodies.new.exists) {
    findings.push({
      effect: required.new ? "narrows" : "widens",
      place: "body",
      message: required.new ? "now required" : "now optional",
      at: both(bodies, (body) => body.at("required")),
    });
  }
  return [
    ...compareSecurity(operations),
    ...compareParameters(lists, comparer),
    ...within("request", findings),
  ];
}

export function compareResponses(operations: Pair<Operation>, comparer: SchemaComparer): Finding[] {
  const responses = both(operations, (operation) => operation.responses);
  const statuses = new Set([...responses.old.keys(), ...responses.new.keys()]);
  return [...statuses].sort().flatMap((status) => {
    const found = both(responses, (all) => responseTo(status, all));
    const written = both(operations, ({ at }) => at.at("responses").at(status));
    const findings: Finding[] = [];
    if (!responses.old.has(status)) {
      // Clients must be ready for errors, but they branch on the successes that they know.
      const effect = isError(status) || found.old ? "harmless" : "widens";
      findings.push({ effect, place: "", message: "added", at: written });
    } else if (!responses.new.has(status)) {
      findings.push({ effect: "narrows", place: "", message: "removed", at: written });
    }
    if (found.old && found.new) {
      const pair = { old: found.old, new: found.new };
      findings.push(...compareAnswers(pair, operations.old.method !== "HEAD", comparer));
    }
    return within(`response ${status}`, findings);
  });
}

const isError = (status: string): boolean => !/^[123]/.test(status);

/** The response that describes a status: its own, its range's, or for an error the default. */
const responseTo = (status: string, all: ReadonlyMap<string, Cursor>): Cursor | undefined =>
  all.get(status) ??
  all.get(`${status[0]}XX`) ??
  (isError(status) ? all.get("default") : undefined);

const within = (place: string, findings: Finding[]): Finding[] =>
  findings.map((finding) => ({ ...finding, place: `${place} ${finding.place}`.trim() }));
