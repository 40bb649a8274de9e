import * as s from "endpoints-ts/schema";

/** Text that PostgreSQL can store, which rules out the NUL character. */
export const storable = (limits: s.StringConstraints = {}) =>
  s.string({ ...limits, pattern: "^[^\\x00]*$" });

/** Storable text that is not empty. */
export const filled = (maxLength: number) => storable({ minLength: 1, maxLength });
