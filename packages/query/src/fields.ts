/** A value's fields, or none where a JavaScript caller gave something other than an object. */
export function fieldsOf(value: unknown): Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null ? (value as Record<string, unknown>) : {};
}

/** A value's items, or none where a JavaScript caller gave something other than an array. */
export const itemsOf = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : []);
