/** A field of a value about which nothing is known, such as one that was thrown. */
export function fieldOf(value: unknown, key: string): unknown {
  const hasFields = typeof value === "function" || (typeof value === "object" && value !== null);
  return hasFields ? Reflect.get(value, key) : undefined;
}
