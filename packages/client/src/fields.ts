/** The fields of a value of unknown type, such as one that was thrown. A primitive has none. */
export function fieldsOf(value: unknown): Readonly<Record<string, unknown>> {
  // Reading any key of an object gives some value, which is all that this type says.
  return typeof value === "object" && value !== null ? (value as Record<string, unknown>) : {};
}
