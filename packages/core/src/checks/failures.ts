import type { Operation } from "../interpreter/operations.js";
import { bodyFormatsOf, leavesOf } from "../model/part.js";
import { isToken } from "../model/token.js";
import { FAILURE_HEADER, type FailureNode } from "../response/failures.js";

function faultsOfOne({ name, response }: FailureNode): string[] {
  const what = `the failure "${name}"`;
  if (response?.kind !== "status") {
    return [`has something other than a response with one status, such as notFound(), as ${what}`];
  }
  const faults: string[] = [];
  if (!isToken(name))
    faults.push(`has ${what}, whose name cannot stand in a header; use ASCII, with no space`);
  if (!/^([45](\d\d|XX)|default)$/.test(`${response.status}`)) {
    faults.push(`has ${response.status} as the status of ${what}; use 400 to 599, or oneOf()`);
  }
  if (bodyFormatsOf(response.parts).some(({ kind }) => !/^(json|text|bytes|empty)$/.test(kind))) {
    faults.push(`has a body in ${what} that is not json, text or bytes`);
  }
  const isOurHeader = leavesOf(response.parts).some(
    (part) => part.kind === "header" && part.name.toLowerCase() === FAILURE_HEADER,
  );
  if (isOurHeader)
    faults.push(`declares the header ${FAILURE_HEADER} in ${what}, which the server writes`);
  return faults;
}

/** What is wrong with an operation's declared failures, apart from their codecs and headers. */
export function failureFaults({ endpoint: { failures } }: Operation): string[] {
  const repeated = failures
    .filter(({ name }, at) => failures.findIndex((other) => other.name === name) < at)
    .map(({ name }) => `and a group around it both declare the failure "${name}"; rename one`);
  return [...failures.flatMap(faultsOfOne), ...repeated];
}
