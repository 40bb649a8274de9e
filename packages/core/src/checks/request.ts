import type { Operation } from "../interpreter/operations.js";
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

/** The faults that keep a request from being written at all, which a client must know too. */
export function requestFaults({ method, endpoint }: Operation): string[] {
  const { parts } = endpoint.request;
  const faults = nameFaults(parts);
  const hasBody = leavesOf(parts).some(({ kind }) => kind === "body");
  if (hasBody && /^(GET|HEAD|TRACE)$/.test(method)) faults.push(`has a body on ${method}`);
  pathOf(parts).forEach((part, index, all) => {
    if (part.kind === "remainingSegments" && index < all.length - 1) {
      faults.push("has a segment after remainingSegments");
    }
    if (part.kind === "literal" && /^\.\.?$|^:|[{}?#]/.test(part.text)) {
      faults.push(`has "${part.text}" as literal path text; use segment() or .query() for a value`);
    }
  });
  return faults;
}
