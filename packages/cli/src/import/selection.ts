import { CommandError } from "../command.js";
import type { Cursor } from "../document/cursor.js";
import { type Operation, operationsOf, webhooksOf } from "../document/operations.js";
import { someOf } from "../text.js";
import { camelCase, operationKey } from "./names.js";

/** The operations that a module is written for. */
export interface Selection {
  readonly operations: readonly Operation[];
  readonly webhooks: readonly Operation[];
}

/** Every operation, or those that `--only` names. */
export function select(root: Cursor, only: readonly string[] = []): Selection {
  const [operations, webhooks] = [operationsOf(root), webhooksOf(root)];
  if (only.length === 0) return { operations, webhooks };
  const all = [...operations, ...webhooks];
  const known = new Set(all.flatMap(namesOf));
  const unknown = only.find((name) => !known.has(name));
  if (unknown !== undefined) {
    const tags = [...new Set(all.flatMap(({ at }) => at.texts("tags")))];
    const hint = tags.length > 0 ? ` Its tags are ${someOf(tags, 30)}.` : "";
    throw new CommandError(`--only: ${root.file} has no tag or operation "${unknown}".${hint}`);
  }
  const isChosen = (one: Operation): boolean => namesOf(one).some((name) => only.includes(name));
  return { operations: operations.filter(isChosen), webhooks: webhooks.filter(isChosen) };
}

/** What the document calls an operation and its tags, and what the module would. */
function namesOf(operation: Operation): string[] {
  const { at, method, path } = operation;
  const tags = at.texts("tags");
  const group = tags[0] === undefined ? "" : `${camelCase(tags[0])}.`;
  const key = operationKey(operation);
  return [
    ...tags,
    ...tags.map(camelCase),
    at.text("operationId") ?? key,
    `${method} ${path}`,
    key,
    group + key,
  ];
}
