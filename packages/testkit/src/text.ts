import * as fc from "fast-check";

/** A value as source text, for a message. */
export const show = (value: unknown): string => fc.stringify(value);

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);
