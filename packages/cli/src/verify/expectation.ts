import { type AnyEndpoint, header } from "@endpoints-ts/core";
import {
  answersOf,
  bodyFormatsOf,
  FAILURE_HEADER,
  type FailureNode,
  type Operation,
  type ResponseNode,
  refusalStatusesOf,
  type StatusNode,
} from "@endpoints-ts/core/interpreter";
import * as s from "@endpoints-ts/schema";

/** The responses that declare a status: by its number, or else its range, or else by default. */
export function declarersOf({ endpoint }: Operation, status: number): StatusNode[] {
  const all = answersOf(endpoint);
  const groups = [status, `${Math.floor(status / 100)}XX`, "default"].map((key) =>
    all.filter((alternative) => alternative.status === key),
  );
  return groups.find((group) => group.length > 0) ?? [];
}

/** A failure as a response. Another server need not name it, but one that does must be right. */
function asResponse({ name, response }: FailureNode): StatusNode {
  const named = header(FAILURE_HEADER, s.optional(s.enumeration([name])));
  return { ...response, parts: [...response.parts, ...named.parts] };
}

function declaredNode({ response, failures }: AnyEndpoint): ResponseNode {
  if (failures.length === 0) return response.node;
  const thrown: ResponseNode = { kind: "oneOf", alternatives: failures.map(asResponse) };
  return { kind: "either", alternatives: [response.node, thrown] };
}

/**
 * The endpoint as its document has it: a `Left` is a declared response or failure, and a `Right` is a
 * refusal in the API's error format. It has no auth, since credentials are added on the way out.
 */
export function withRefusals(operation: Operation): AnyEndpoint {
  const { endpoint, errors } = operation;
  // Under the key of what declares it, so that a number does not hide a declared range.
  const keys = refusalStatusesOf(operation).map(
    (status) => declarersOf(operation, status)[0]?.status ?? status,
  );
  const refusals = [...new Set(keys)].map(
    (status): StatusNode => ({
      kind: "status",
      status,
      parts: [{ kind: "body", entity: errors.entity }],
      hasBody: true,
      docs: {},
    }),
  );
  const node: ResponseNode = {
    kind: "either",
    alternatives: [declaredNode(endpoint), { kind: "oneOf", alternatives: refusals }],
  };
  // A failure that ends an event stream can only be thrown.
  const formats = answersOf(endpoint).flatMap(({ parts }) => bodyFormatsOf(parts));
  const isStreamed = formats.some((format) => format.kind === "stream" && format.failures);
  const failures = isStreamed ? endpoint.failures : [];
  return { ...endpoint, auth: undefined, paging: undefined, failures, response: { node } };
}

/** Whether every declared answer with this status has a body, and so must name its type. */
export function needsMediaType(operation: Operation, status: number): boolean {
  const declarers = declarersOf(operation, status);
  const isTyped = ({ parts }: StatusNode): boolean => {
    const formats = bodyFormatsOf(parts);
    return formats.length > 0 && formats.every(({ kind }) => kind !== "empty" && kind !== "raw");
  };
  return declarers.length > 0 && declarers.every(isTyped);
}

/** Whether the values in a path spell the path of another endpoint, which would then answer. */
export function isTakenByAnother(own: Operation, path: string, all: readonly Operation[]): boolean {
  const segments = path.split("/");
  const variables = ({ template }: Operation): number => template.split("{").length;
  return all.some((other) => {
    if (other.method !== own.method || variables(other) >= variables(own)) return false;
    const pieces = other.template.split("/");
    const fits = (piece: string, at: number): boolean =>
      piece.includes("{") || encodeURI(piece) === segments[at];
    return pieces.length === segments.length && pieces.every(fits);
  });
}
