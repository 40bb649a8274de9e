import { scalarReader } from "@endpoints-ts/schema/internal";

/** Any number of this many digits is a safe integer. */
const SAFE_DIGITS = 15;

/** The value of a text of digits alone. `Number` leaves compiled code to do the same. */
function wholeNumberOf(text: string): number | undefined {
  if (text.length === 0 || text.length > SAFE_DIGITS) return undefined;
  let value = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 0x30;
    if (digit < 0 || digit > 9) return undefined;
    value = 10 * value + digit;
  }
  return value;
}

/** Gives what `scalarReader` gives, and sooner for the ids, counts and flags that most URLs hold. */
export const quickScalarReader: typeof scalarReader = (outline, parseJson) => {
  const { types, literals } = outline;
  const read = scalarReader(outline, parseJson);
  if (types.size !== 1 || literals.length > 0) return read;
  if (types.has("integer") || types.has("number"))
    return (text) => wholeNumberOf(text) ?? read(text);
  if (types.has("boolean")) return (text) => text === "true" || (text !== "false" && read(text));
  return read;
};
