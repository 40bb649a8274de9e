import { bodyFormatsOf, entityOf, leavesOf } from "../model/part.js";
import { alternativesOf } from "../model/response-node.js";
import type { Operation } from "./operations.js";
import { socketFormatOf } from "./sockets.js";

/** The media types that `Accept` chooses among. With fewer than two, `Accept` is ignored. */
export function offeredTypesOf({ endpoint }: Operation): string[] {
  const offers = alternativesOf(endpoint.response.node).flatMap(({ parts }) => {
    const types = new Set(bodyFormatsOf(parts).map(({ mediaType }) => mediaType));
    types.delete("");
    return types.size > 1 ? [...types] : [];
  });
  return [...new Set(offers)];
}

/** Every status that a server can answer by itself on this operation, in its error format. */
export function refusalStatusesOf(operation: Operation): number[] {
  const { request } = operation.endpoint;
  const canBeInvalid =
    leavesOf(request.parts).some(({ kind }) => kind !== "literal") ||
    request.parts.some(({ kind }) => kind === "mapped");
  const statuses = [
    ...(canBeInvalid ? [operation.errors.invalidStatus] : []),
    ...(operation.auth.length > 0 ? [401, 403] : []),
    ...(offeredTypesOf(operation).length > 0 ? [406] : []),
    ...(entityOf(request.parts) ? [413, 415] : []),
    ...(socketFormatOf(operation) ? [403, 426] : []),
    500,
    503,
  ];
  return [...new Set(statuses)].sort((a, b) => a - b);
}
