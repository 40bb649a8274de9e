import type { Operation } from "@endpoints-ts/core/interpreter";

/** What to add to a misfit when the handler's value has the form that another framework wants. */
export function adviceOn(value: unknown, { endpoint }: Operation): string {
  if (value instanceof Response) return ". Return the described value, not a Response";
  let { node } = endpoint.response;
  const hasStatus = "status" in Object(value);
  if (node.kind === "oneOf") {
    return hasStatus ? "" : ". With oneOf(), return { status, body }";
  }
  if (node.kind === "found") [node] = node.alternatives;
  return node.kind === "status" && hasStatus && "body" in Object(value)
    ? ". Return the body alone: { status, body } is for oneOf()"
    : "";
}
