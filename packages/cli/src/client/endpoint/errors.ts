import { isDeepStrictEqual } from "node:util";
import type { ErrorFormat, Issue } from "@endpoints-ts/core";
import { type Code, call, literal } from "../../import/code.js";
import type { Scope } from "../scope.js";
import { bodyOf } from "./bodies.js";

const SAMPLES: readonly Issue[] = [
  { place: "body", path: ["title"], code: "type", message: "expected a string, got 1" },
  { place: "query", path: ["page"], code: "constraint", message: "expected at least 1, got 0" },
];

/** The keys that lead to exactly these items in a body, through every item of each list. */
function keysOf(wanted: readonly unknown[], values: readonly unknown[]): string[] | undefined {
  const items = values.flat();
  if (isDeepStrictEqual(items, wanted)) return [];
  const objects = items.filter((item) => typeof item === "object" && item !== null);
  for (const key of new Set(objects.flatMap(Object.keys))) {
    const below = keysOf(
      wanted,
      objects.map((item) => Reflect.get(item, key)),
    );
    if (below) return [key, ...below];
  }
  return undefined;
}

/** A format's body for sample issues, and where its functions find the messages and the issues. */
interface Probe {
  readonly body?: unknown;
  readonly keys?: string[] | undefined;
  readonly issueKeys?: string[] | undefined;
}

/** A format's own functions cannot be copied, but they can be asked. */
function probe({ toBody, toMessages, toIssues, invalidStatus }: ErrorFormat): Probe {
  try {
    const body = toBody(SAMPLES, invalidStatus);
    const find = (wanted: readonly unknown[] = []): string[] | undefined =>
      wanted.length > 0 ? keysOf(wanted, [body]) : undefined;
    return { body, keys: find(toMessages(body)), issueKeys: find(toIssues?.(body)) };
  } catch {
    return {};
  }
}

function isProblemDetails(body: unknown): boolean {
  const { type, errors } = (body ?? {}) as { type?: unknown; errors?: unknown };
  return type === "about:blank" && isDeepStrictEqual(errors, SAMPLES);
}

/** The code that reads the messages of a refusal in an API's error format, if any can. */
export function errorsCode(format: ErrorFormat, scope: Scope): Code | undefined {
  const label = "the error format";
  const { body, keys, issueKeys } = probe(format);
  const reader = (): Code => bodyOf(format.entity, { label, scope, view: "received" }).code;
  if (isProblemDetails(body)) return scope.shared("problems", call("$.problemDetails", reader()));
  if (!keys) {
    scope.warn(`${label}: toMessages cannot be copied, so a refusal is read as any other server's`);
    return undefined;
  }
  if (keys.length > 0) {
    scope.warn(
      `${label}: toMessages cannot be copied, so messages are read from ${keys.join(".")}`,
    );
  }
  if (format.toIssues && !issueKeys) {
    scope.warn(`${label}: toIssues cannot be copied, so a refusal has no issues`);
  }
  const paths = issueKeys ? [keys, issueKeys] : [keys].filter((path) => path.length > 0);
  return scope.shared("refusals", call("$.messages", reader(), ...paths.map(literal)));
}
