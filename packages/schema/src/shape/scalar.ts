import { stringifyJson } from "../engine/stringify.js";
import type { Outline } from "./outline.js";

const INTEGER = /^[+-]?\d+$/;
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/**
 * Reads text as the JSON value that the codec's outline asks for. Text that is no such value is
 * left as it is, for the codec to refuse in its own words.
 */
export function scalarReader(
  { types, literals, reread }: Outline,
  parseJson: (text: string) => unknown,
): (text: string) => unknown {
  const isString = types.has("string");
  const isNumber = types.has("number");
  const isInteger = types.has("integer");
  const isBoolean = types.has("boolean");
  const isJson = types.has("json");
  if (!isNumber && !isInteger && !isBoolean && !isJson) return (text) => text;
  return (text) => {
    if (literals.includes(text)) return text;
    const number = Number(text);
    let value: unknown = text;
    if (
      isNumber
        ? Number.isFinite(number) && NUMBER.test(text)
        : isInteger && Number.isSafeInteger(number) && INTEGER.test(text)
    ) {
      value = number;
    } else if (reread && /^-?[1-9]\d*$/.test(text)) {
      value = reread(text, number);
    } else if (isBoolean && /^(true|1|on|false|0|off)$/i.test(text)) {
      value = /^(true|1|on)$/i.test(text);
    } else if (isJson && (!isString || /^[[{]/.test(text))) {
      try {
        return parseJson(text);
      } catch (error) {
        if (isString || text === "") return text;
        throw error;
      }
    }
    // In a union with string, "7" is the number and "007" stays a string.
    return isString && String(value) !== text ? text : value;
  };
}

/** In a date-time, a plus that was not escaped arrives as a space, and nothing else can be meant. */
export const withOffsetSign = (text: string): string =>
  text.replace(/(:[\d.]+) (?=\d\d:\d\d(,|$))/g, "$1+");

/** The text of a JSON value, or `undefined` if `read` would make something else of it. */
export function scalarText(
  value: unknown,
  outline: Outline,
  read: (text: string) => unknown,
): string | undefined {
  if (typeof value === "object") {
    const isJson = outline.types.has("json") && (value !== null || !outline.types.has("string"));
    return isJson ? stringifyJson(value) : undefined;
  }
  const text = String(value);
  if (outline.types.has("opaque")) return text;
  try {
    return read(text) === value ? text : undefined;
  } catch {
    return undefined;
  }
}
