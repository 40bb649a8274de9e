import { prototypeKeyIssue } from "@endpoints-ts/core/internal";
import type { Outline } from "@endpoints-ts/schema/internal";
import type { WireConfig } from "../config.js";
import { refuseBody, UnreadableError } from "../errors/issues.js";

function nestsDeeper(value: object, room: number): boolean {
  if (room === 0) return true;
  if (Array.isArray(value)) {
    for (const item of value) {
      if (typeof item === "object" && item !== null && nestsDeeper(item, room - 1)) return true;
    }
    return false;
  }
  for (const key in value) {
    const field = (value as Record<string, unknown>)[key];
    if (typeof field === "object" && field !== null && nestsDeeper(field, room - 1)) return true;
  }
  return false;
}

/** Parses JSON within the nesting limit, which keeps all that recurses on it off the stack's end. */
export function parseJson(text: string, config: WireConfig, reread?: Outline["reread"]): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    // The platform's message quotes the text, which may hold a secret.
    refuseBody(400, "syntax", `is not valid JSON${config.locateSyntaxError?.(text) ?? ""}`);
  }
  const { depth } = config.limits;
  if (text.length > 2 * depth && value && typeof value === "object" && nestsDeeper(value, depth)) {
    refuseBody(400, "depth", `nests deeper than the limit of ${depth} levels (limits.depth)`);
  }
  config.checkJson?.(text, value);
  return reread?.(text, value) ?? value;
}

/** Throws the 400 for JSON with a key that could change a prototype. */
export function refusePrototypeKeys(text: string, value: unknown): void {
  // Searching the text is quicker than walking the value. A key may be spelt with escapes.
  const issue = /proto|\\u00[5-7]/.test(text) && prototypeKeyIssue(value);
  if (issue) throw new UnreadableError(400, [issue]);
}
