import type { Operation } from "../interpreter/operations.js";
import { loadedCode } from "../model/code.js";
import { leavesOf, type Part, pathOf } from "../model/part.js";

export function nameFaults(parts: readonly Part[]): string[] {
  const seen = new Set<string>();
  return leavesOf(parts).flatMap((part) => {
    if (!("name" in part)) return [];
    if (part.name === "__proto__") return 'uses "__proto__" as a name';
    const place = "codec" in part && part.kind !== "segment" ? part.kind : "path";
    const key = `${place} parameter "${place === "header" ? part.name.toLowerCase() : part.name}"`;
    return seen.size === seen.add(key).size ? `declares the ${key} twice` : [];
  });
}

function literalFaults({ endpoint }: Operation): string[] {
  return pathOf(endpoint.request.parts).flatMap((part) =>
    part.kind === "literal" && /^\.\.?$|^:|[{}?#]/.test(part.text)
      ? `has "${part.text}" as literal path text; use segment() or .query() for a value`
      : [],
  );
}

/** The faults that keep a request from being written at all. */
export function requestFaults(operation: Operation): string[] {
  const { method, endpoint } = operation;
  const { parts } = endpoint.request;
  const faults = nameFaults(parts);
  const hasBody = leavesOf(parts).some(({ kind }) => kind === "body");
  if (hasBody && /^(GET|HEAD|TRACE)$/.test(method)) faults.push(`has a body on ${method}`);
  if (
    pathOf(parts)
      .slice(0, -1)
      .some(({ kind }) => kind === "remainingSegments")
  ) {
    faults.push("has a segment after remainingSegments");
  }
  return [...faults, ...literalFaults(operation)];
}

/**
 * The faults for which `createClient` refuses a request. A bundle keeps the check for the likely
 * slip, `path("books/:id")`, and leaves the rest to servers, documents and unbundled runs.
 */
export function clientFaults(operation: Operation): string[] {
  const check = (loadedCode.request as typeof requestFaults | undefined) ?? literalFaults;
  return check(operation);
}
