import type { Operation } from "@endpoints-ts/core/interpreter";
import { Draft, isClosableStream, type Writer } from "@endpoints-ts/wire";
import { fieldOf } from "../field-of.js";

/** Whether a value is `{ status, body, headers }`, and not a row that has such columns. */
function isEnvelope(value: unknown): value is { readonly body?: unknown } {
  if (typeof value !== "object" || value === null) return false;
  const keys = Object.keys(value);
  const hasStatus = typeof fieldOf(value, "status") === "number";
  return hasStatus && keys.every((key) => /^(status|body|headers)$/.test(key));
}

function fits(write: Writer, value: unknown): boolean {
  const draft = new Draft();
  try {
    write(value, draft);
    return draft.issues.length === 0;
  } catch {
    return false;
  } finally {
    if (isClosableStream(draft.body)) void draft.body.return();
  }
}

/** What to add to the log when a handler's value has the form that another framework wants. */
export function adviceOn(value: unknown, { endpoint }: Operation, write: Writer): string {
  if (value instanceof Response) return ". Return the described value, not a Response";
  if (endpoint.response.node.kind === "oneOf") {
    const hasStatus = typeof fieldOf(value, "status") === "number";
    return hasStatus ? "" : ". With oneOf(), return { status, body }";
  }
  return isEnvelope(value) && "body" in value && fits(write, value.body)
    ? ". Return the body alone: { status, body } is for oneOf()"
    : "";
}
