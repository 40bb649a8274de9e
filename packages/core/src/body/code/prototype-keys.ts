import type { AnyCodec } from "@endpoints-ts/schema";
import type { Issue } from "../../errors/issue.js";
import { BODY, type BodyTools, bodyIssue } from "./code.js";

type Path = (string | number)[];

function pathToKey(value: unknown): Path | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  for (const [key, inner] of Object.entries(value)) {
    if (key === "__proto__") return [key];
    if (key === "constructor" && Object.hasOwn(inner ?? {}, "prototype")) return [key, "prototype"];
    const below = pathToKey(inner);
    if (below) return [Array.isArray(value) ? Number(key) : key, ...below];
  }
}

/**
 * The issue of parsed JSON that could change a prototype if it were merged into another value: one
 * with `__proto__`, or `prototype` inside `constructor`. A plain Fastify route refuses the same two.
 */
export function prototypeKeyIssue(json: unknown): Issue | undefined {
  const path = pathToKey(json);
  const message = "is a key that servers refuse, since it could change a prototype";
  return path && { ...bodyIssue("prototype", message), path };
}

/** The same for text that we wrote, which spells no key with escapes. */
export function prototypeKeyIssueIn(text: string): Issue | undefined {
  try {
    return text.includes("proto") ? prototypeKeyIssue(JSON.parse(text)) : undefined;
  } catch {
    // A field that may be JSON may be plain text too.
    return undefined;
  }
}

/** Checks a value and writes it as JSON. A client does not write the keys that servers refuse. */
export function jsonWriter(
  codec: AnyCodec,
  tools: Pick<BodyTools, "engine" | "limits" | "unwrap" | "isServer">,
): (value: unknown, issues: Issue[]) => string | undefined {
  const serialize = tools.engine.serializer(codec, tools.limits);
  return (value, issues) => {
    const text = tools.unwrap<string | undefined>(serialize(value), BODY, issues);
    const issue = !tools.isServer && text && prototypeKeyIssueIn(text);
    if (!issue) return text;
    issues.push(issue);
  };
}
