import type { Issue } from "../errors/issue.js";

// URL parsers collapse these, escaped or not, so they would reach another route.
const DOT_SEGMENT = /(^|\/)(\.|%2e){1,2}(\/|$)/i;
const ENCODED_PATH = /^[\w.~!$&'()*+,;=:@/%-]*$/;

function isSendablePath(path: string): boolean {
  try {
    decodeURI(path);
    return ENCODED_PATH.test(path) && !DOT_SEGMENT.test(path);
  } catch {
    return false;
  }
}

export type RemainingSegmentsCode = typeof writeRemainingSegments;

/** Adds the rest of a path, which is already percent-encoded. */
export function writeRemainingSegments(
  name: string,
  value: unknown,
  draft: { path: string; readonly issues: Issue[] },
): void {
  if (typeof value === "string" && isSendablePath(value)) {
    draft.path += `/${value}`;
  } else {
    const message = 'expected a percent-encoded path with no dot segment, "?" or "#"';
    draft.issues.push({ place: "path", path: [name], code: "unsendable", message });
  }
}
