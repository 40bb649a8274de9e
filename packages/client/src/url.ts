import { type AnyEndpoint, formatIssue, type SentSlots, type Slots } from "@endpoints-ts/core";
import type { Part } from "@endpoints-ts/core/interpreter";
import { plainEngine } from "@endpoints-ts/schema/internal";
import { Draft, requestWriter, sharedLimits, type Writer } from "@endpoints-ts/wire";
import type { OptionalTail } from "./client.js";

interface PathOrUrl {
  readonly kind: "path" | "url";
  readonly parts: readonly Part[];
  readonly "~slots": Slots;
}

type SlotsOf<D> = D extends AnyEndpoint ? D["~in"] : D extends PathOrUrl ? D["~slots"] : never;

const writers = new WeakMap<object, Writer<readonly unknown[]>>();

/**
 * The path and query that a call would use, to put after a base URL. An endpoint takes the
 * arguments of its call; a path or URL takes only its own, which spares making up a body.
 *
 * @example
 * urlOf(api.books.show, 42); // "/books/42"
 */
export function urlOf<D extends AnyEndpoint | PathOrUrl>(
  description: D,
  ...args: OptionalTail<SentSlots<SlotsOf<D>>>
): string {
  const described: AnyEndpoint | PathOrUrl = description;
  const { parts } = described.kind === "endpoint" ? described.request : described;
  const write =
    writers.get(parts) ?? requestWriter(parts, { engine: plainEngine, limits: sharedLimits }, true);
  writers.set(parts, write);
  const draft = new Draft();
  write(args, draft);
  if (draft.issues.length > 0) throw new TypeError(draft.issues.map(formatIssue).join("; "));
  return (draft.path || "/") + draft.query;
}
