import { CommandError } from "../command.js";

/** The text of a file in UTF-8 or UTF-16, without its byte-order mark. */
export function decodeText(bytes: Uint8Array, file: string): string {
  const encoding = encodingOf(bytes);
  if (encoding === "UTF-32") throw new CommandError(`${file} is in UTF-32. Save it as UTF-8.`);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/^\ufeff+/, "");
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    const place = placeIn(file, text, text.indexOf("\ufffd"));
    throw new CommandError(`${place}: these bytes are not ${encoding}. Save the file as UTF-8.`);
  }
}

/** `file:line:column`, as editors and terminals link it. */
export function placeIn(file: string, text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  return `${file}:${lines.length}:${(lines.at(-1) ?? "").length + 1}`;
}

// A document starts with ASCII, so zero bytes give its encoding away even without a mark.
function encodingOf([a, b, c, d]: Uint8Array): string {
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) return "UTF-32";
  if ((a === 0xff && b === 0xfe) || b === 0) return "UTF-16LE";
  if ((a === 0xfe && b === 0xff) || a === 0) return "UTF-16BE";
  return "UTF-8";
}
