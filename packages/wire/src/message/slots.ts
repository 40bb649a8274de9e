import type { Issue } from "@endpoints-ts/core";
import { toValue } from "@endpoints-ts/core/internal";
import type { Mapping } from "@endpoints-ts/core/interpreter";
import { type EngineLimits, limitQuoting } from "@endpoints-ts/schema/internal";
import { type IssueLocation, report } from "../errors/issues.js";

export { toValue };

/** One value as slots. The arity comes from the description, so an array can be one slot. */
export function toSlots(value: unknown, arity: number, issues: Issue[]): readonly unknown[] {
  if (arity < 2) return [value];
  if (Array.isArray(value)) return value;
  report(issues, { place: "request", path: [] }, "type", `expected a tuple of ${arity} values`);
  return [];
}

/** Wraps a reader in an `xmap`, whose function only ever sees values that were read in full. */
export function mappedReader<Source>(
  read: (source: Source, issues: Issue[]) => unknown,
  mapping: Mapping,
  location: IssueLocation,
  limits: EngineLimits,
): (source: Source, issues: Issue[]) => unknown {
  return (source, issues) => {
    const before = issues.length;
    const inner = read(source, issues);
    if (issues.length > before) return undefined;
    const result = mapping.decode(inner);
    if (result._tag === "Right") return result.right;
    const messages = [result.left].flat();
    for (const message of messages.length > 0 ? messages : ["is not valid"]) {
      report(issues, location, "invalid", limitQuoting(message, inner, limits.echo));
    }
  };
}
