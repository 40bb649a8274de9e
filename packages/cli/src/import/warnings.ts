import type { Cursor } from "../document/cursor.js";
import { groupedBy, someOf } from "../text.js";

/** A place where the module says something other than the document. */
export interface Warning {
  readonly pointer: string;
  readonly message: string;
}

export type Warn = (at: Cursor, message: string) => void;

/** Collects warnings, each once however often its place is visited. */
export function warningLog(): { readonly warn: Warn; readonly all: () => Warning[] } {
  const warnings = new Map<string, Warning>();
  return {
    warn: ({ pointer }, message) => warnings.set(`${pointer} ${message}`, { pointer, message }),
    all: () => [...warnings.values()],
  };
}

/** A kind of warning that comes more often than this is summed up. */
const MOST_LISTED = 3;

/** The warnings as lines. Those that differ only in the names that they quote are of one kind. */
export function warningLines(warnings: readonly Warning[], listsAll: boolean): string[] {
  const kinds = groupedBy(warnings, ({ message }) => message.replace(/"[^"]*"/g, '"…"'));
  return [...kinds].flatMap(([kind, all]) => {
    const lines = all.map(({ pointer, message }) => `warning: ${pointer}: ${message}`);
    if (listsAll || all.length <= MOST_LISTED) return lines;
    const [first, ...others] = new Set(all.map(({ message }) => message));
    const quoted = [...new Set(all.flatMap(({ message }) => message.match(/"[^"]*"/) ?? []))];
    const message = others.length > 0 ? kind.replace('"…"', () => someOf(quoted, 4)) : first;
    return `warning: ${all.length} times, first at ${all[0]?.pointer}: ${message}`;
  });
}
