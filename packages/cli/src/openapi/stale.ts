import type { Cursor } from "../document/cursor.js";

/** The pointer of the first place where two values differ. The order of keys does not count. */
export function firstDifference(a: Cursor, b: Cursor): string | undefined {
  if (a.value === b.value) return undefined;
  const [left, right] = [a.value, b.value];
  if (typeof left !== "object" || typeof right !== "object" || !left || !right) return a.pointer;
  if (Array.isArray(left) !== Array.isArray(right)) return a.pointer;
  for (const key of new Set([...Object.keys(right), ...Object.keys(left)])) {
    const pointer = firstDifference(a.at(key), b.at(key));
    if (pointer) return pointer;
  }
  return undefined;
}
