import { alternativesOf, type ResponseNode, type StatusNode } from "@endpoints-ts/core/interpreter";

/** Statuses that stand for a range. Each can have a body, and none makes a client act. */
const TYPICAL = [200, 201, 202, 203, 300, 400, 404, 409, 422, 429, 500, 502, 503];

/** What declares a status in a response: its number, or else its range, or else the default. */
export function declarerOf(node: ResponseNode, status: number): StatusNode["status"] | undefined {
  const declared = alternativesOf(node).map((alternative) => alternative.status);
  return [status, `${Math.floor(status / 100)}XX`, "default"]
    .map((key) => declared.find((each) => each === key))
    .find((found) => found !== undefined);
}

/** Statuses that a response can have, in declared order. */
export function statusesOf(node: ResponseNode): number[] {
  const statuses = alternativesOf(node).flatMap(({ status }) =>
    typeof status === "number"
      ? status
      : TYPICAL.filter((typical) => declarerOf(node, typical) === status),
  );
  return [...new Set(statuses)];
}
