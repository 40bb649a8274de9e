import type { Api } from "@endpoints-ts/core";
import { faultsOf, operationsOf } from "@endpoints-ts/core/interpreter";
import { openApi } from "@endpoints-ts/openapi";
import { messageOf } from "../text.js";
import { overlappingRoutes } from "./overlaps.js";
import type { Problem } from "./problem.js";
import { indistinguishableResponses } from "./responses.js";

/** All that is wrong or doubtful in an API, errors first. */
export function lint(api: Api): Problem[] {
  const operations = operationsOf(api);
  const faults = faultsOf(operations).map(
    (message): Problem => ({ severity: "error", rule: "invalid", message }),
  );
  // The other rules read the API through its document, which an invalid API does not have.
  const documenting = faults.length > 0 ? [] : problemsOfDocument(api);
  const problems = [...faults, ...documenting];
  const isSound = problems.every(({ severity }) => severity !== "error");
  return [
    ...problems.toSorted((a, b) => a.severity.localeCompare(b.severity)),
    ...overlappingRoutes(operations),
    ...(isSound ? operations.flatMap(indistinguishableResponses) : []),
  ];
}

function problemsOfDocument(api: Api): Problem[] {
  const problems: Problem[] = [];
  try {
    openApi(api, {
      info: { title: "API", version: "1" },
      onWarning: (message) => problems.push({ severity: "warning", rule: "undocumented", message }),
    });
  } catch (error) {
    const message = messageOf(error);
    const rule = /are named|both have the operationId/.test(message) ? "name-clash" : "invalid";
    problems.push({ severity: "error", rule, message });
  }
  return problems;
}
