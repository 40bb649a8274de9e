import { extras } from "./extras.js";
/**
 * Renders a value for a message. The insides of arrays and objects are never shown, so a secret
 * cannot leak as part of its parent.
 */
export function echo(value: unknown, limit: number): string {
  if (value === undefined) return "nothing";
  if (Array.isArray(value)) return `an array of ${value.length}`;
  if (value instanceof Date) return Number.isNaN(+value) ? "an invalid Date" : "a Date";
  if (value instanceof Blob) return `a file of ${value.size} bytes (${value.type.slice(0, limit)})`;
  if (typeof value === "function") return "a function";
  if (typeof value === "object" && value) return "an object";
  const text = String(value) + (typeof value === "bigint" ? "n" : "");
  const start = text.slice(0, limit);
  return (
    (typeof value === "string" ? JSON.stringify(start) : start) +
    (text.length > limit ? `... (cut from ${text.length} characters)` : "")
  );
}

/**
 * A message that someone else wrote about a value, with at most `limit` characters of that value.
 * A quotation may be escaped or changed, so a long message stays whole only if it plainly has none.
 */
export function limitQuoting(message: string, value: unknown, limit: number): string {
  if (!limit) return "the value is not valid";
  return message.length <= limit ||
    (message.length < 1000 && !extras.mayQuote?.(message, value, limit))
    ? message
    : `${message.slice(0, limit)}... (cut from ${message.length} characters)`;
}

/** Writes a path as code would: `items[2].qty`, `labels["a b"]`. */
export function formatPath(path: readonly (string | number)[]): string {
  return path
    .map((key, index) =>
      typeof key === "string" && /^[a-z_$][\w$]{0,79}$/i.test(key)
        ? (index ? "." : "") + key
        : `[${echo(key, 80)}]`,
    )
    .join("");
}
