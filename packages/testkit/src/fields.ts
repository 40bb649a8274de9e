/** A field of any value, own or inherited, or `undefined` where the value can have none. */
export function fieldOf(value: unknown, name: string): unknown {
  const canHaveFields =
    typeof value === "function" || (typeof value === "object" && value !== null);
  return canHaveFields ? Reflect.get(value, name) : undefined;
}
