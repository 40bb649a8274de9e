import type { Issue } from "@endpoints-ts/core";
import { toValue } from "@endpoints-ts/core/internal";
import type { Mapping } from "@endpoints-ts/core/interpreter";
import { limitQuoting, presentFields } from "@endpoints-ts/schema/internal";
import type { WireConfig } from "../config.js";
import { type IssueLocation, report, unwrap } from "../errors/issues.js";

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
  { engine, limits }: WireConfig,
): (source: Source, issues: Issue[]) => unknown {
  const decode = mapping.codec && engine.decoder(mapping.codec, limits);
  return (source, issues) => {
    const before = issues.length;
    const inner = read(source, issues);
    if (issues.length > before) return undefined;
    if (decode) return unwrap(decode(presentFields(inner)), { ...location, path: [] }, issues);
    const result = mapping.decode(inner);
    if (result._tag === "Right") return result.right;
    const messages = [result.left].flat();
    for (const message of messages.length > 0 ? messages : ["is not valid"]) {
      report(issues, location, "invalid", limitQuoting(message, inner, limits.echo));
    }
  };
}

/** Wraps a writer in an `xmap`, or in the object schema that its fields came from. */
export function mappedWriter<Draft extends { readonly issues: Issue[] }>(
  write: (value: unknown, draft: Draft) => void,
  mapping: Mapping,
  { place }: IssueLocation,
  { engine, limits }: WireConfig,
): (value: unknown, draft: Draft) => void {
  if (!mapping.codec) return (value, draft) => write(mapping.encode(value), draft);
  const encode = engine.encoder(mapping.codec, limits);
  return (value, draft) => {
    const fields = unwrap(encode(value ?? {}), { place, path: [] }, draft.issues);
    if (fields) write(fields, draft);
  };
}
