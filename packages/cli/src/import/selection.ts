import { CommandError } from "../command.js";
import type { Cursor } from "../document/cursor.js";
import { type Operation, operationsOf, webhooksOf } from "../document/operations.js";
import { someOf } from "../text.js";
import { longKey, shortKeys } from "./keys.js";
import { camelCase } from "./names.js";
import type { ImportOptions } from "./options.js";

/** The operations that a module is written for. */
export interface Selection {
  readonly operations: readonly Operation[];
  readonly webhooks: readonly Operation[];
  /** An operation's key in its group, which is the same whatever else is selected. */
  readonly keyOf: (operation: Operation) => string;
}

/** Every operation, or those that `--only` names. */
export function select(root: Cursor, { only = [], idiomatic }: ImportOptions): Selection {
  const [operations, webhooks] = [operationsOf(root), webhooksOf(root)];
  const short = idiomatic ? shortKeys(operations) : undefined;
  const keyOf = (operation: Operation): string => short?.get(operation) ?? longKey(operation);
  if (only.length === 0) return { operations, webhooks, keyOf };
  const all = [...operations, ...webhooks];
  const known = new Set(all.flatMap((one) => namesOf(one, keyOf(one))));
  const unknown = only.find((name) => !known.has(name));
  if (unknown !== undefined) {
    const tags = [...new Set(all.flatMap(({ at }) => at.texts("tags")))];
    const hint = tags.length > 0 ? ` Its tags are ${someOf(tags, 30)}.` : "";
    throw new CommandError(`--only: ${root.file} has no tag or operation "${unknown}".${hint}`);
  }
  const isChosen = (one: Operation): boolean =>
    namesOf(one, keyOf(one)).some((name) => only.includes(name));
  return { operations: operations.filter(isChosen), webhooks: webhooks.filter(isChosen), keyOf };
}

/** What the document calls an operation and its tags, and what the module would. */
function namesOf(operation: Operation, key: string): string[] {
  const { at, method, path } = operation;
  const tags = at.texts("tags");
  const group = tags[0] === undefined ? "" : `${camelCase(tags[0])}.`;
  return [
    ...tags,
    ...tags.map(camelCase),
    at.text("operationId") ?? key,
    `${method} ${path}`,
    longKey(operation),
    group + key,
  ];
}
