import type { Cursor } from "../document/cursor.js";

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
