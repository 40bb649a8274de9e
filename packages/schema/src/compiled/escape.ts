// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what JSON must escape
const needsEscape = /[\x00-\x1f"\\\ud800-\udfff]/;

/** Below this length, a loop beats the cost of calling into the regular expression engine. */
const shortText = 24;

let escaped = 0;
let escapes: readonly string[] | undefined;

/** What `JSON.stringify` puts between the quotes of a string. */
export function escapeText(text: string): string {
  const { length } = text;
  if (length > shortText) return needsEscape.test(text) ? escapeFrom(text, 0) : text;
  for (let index = 0; index < length; index++) {
    const unit = text.charCodeAt(index);
    if (unit < 0x20 || unit === 0x22 || unit === 0x5c || (unit & 0xf800) === 0xd800)
      return escapeFrom(text, index);
  }
  return text;
}

/** How many strings have needed escaping so far. */
export function escapeCount(): number {
  return escaped;
}

function escapeFrom(text: string, first: number): string {
  escaped++;
  if (text.length > 4 * shortText) return JSON.stringify(text).slice(1, -1);
  escapes ??= Array.from({ length: 0x5d }, (_, unit) =>
    JSON.stringify(String.fromCharCode(unit)).slice(1, -1),
  );
  let result = "";
  let start = 0;
  for (let index = first; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit < 0x20 || unit === 0x22 || unit === 0x5c) {
      result += text.slice(start, index) + escapes[unit];
      start = index + 1;
    } else if ((unit & 0xf800) === 0xd800) {
      const paired = unit < 0xdc00 && (text.charCodeAt(++index) & 0xfc00) === 0xdc00;
      if (!paired) return JSON.stringify(text).slice(1, -1);
    }
  }
  return result + text.slice(start);
}
