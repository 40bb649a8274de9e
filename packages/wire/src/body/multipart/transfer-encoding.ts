import { refuseBody } from "../../errors/issues.js";
import { malformed } from "./part-headers.js";

/** Decodes the start of a text that has one character for each byte, and gives back the rest. */
type Step = (text: string, isLast: boolean) => [decoded: string, rest: string];

/** Padding may end a group anywhere, since some senders encode each line by itself. */
const base64: Step = (text, isLast) => {
  const compact = text.replace(/[ \t\r\n]+/g, "");
  const end = isLast ? compact.length : compact.length - (compact.length % 4);
  try {
    const runs = compact.slice(0, end).split(/(?<==)(?!=)/);
    return [runs.map((run) => atob(run)).join(""), compact.slice(end)];
  } catch {
    return malformed("a part is not the base64 that its Content-Transfer-Encoding says");
  }
};

/** Mail allows lines of 998 bytes. This bounds the white space that is kept between chunks. */
const MAX_PADDING = 1000;

/** Where an escape, or white space that may turn out to end its line, runs into the next chunk. */
function startOfUnfinished(text: string): number {
  let at = text.length;
  if (text[at - 2] === "=" && text[at - 1] !== "\n") return at - 2;
  if (text[at - 1] === "\r") at--;
  while ((text[at - 1] === " " || text[at - 1] === "\t") && text.length - at < MAX_PADDING) at--;
  return text[at - 1] === "=" ? at - 1 : at;
}

/** An escape, a soft line break, or white space with the line's end that may follow it. */
const QUOTED = /=([\da-f]{2})|=[ \t]*(?:\r?\n|$)|[ \t]+(?:(\r?\n|$)|)/gi;

/** An `=` that starts no escape stays as it is, as RFC 2045 advises. */
const quotedPrintable: Step = (text, isLast) => {
  const end = isLast ? text.length : startOfUnfinished(text);
  // The dot keeps `$` from taking the end of a chunk for the end of the part.
  const whole = text.slice(0, end) + (isLast ? "" : ".");
  const decoded = whole.replace(QUOTED, (match, hex?: string, lineEnd?: string) => {
    if (hex) return String.fromCharCode(Number.parseInt(hex, 16));
    return match[0] === "=" ? "" : (lineEnd ?? match);
  });
  return [isLast ? decoded : decoded.slice(0, -1), text.slice(end)];
};

function bytesOf(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

/** Each byte is an argument of one call. */
const SLICE = 8192;

async function* decoded(chunks: AsyncIterable<Uint8Array>, step: Step): AsyncIterable<Uint8Array> {
  let rest = "";
  for await (const chunk of chunks) {
    for (let start = 0; start < chunk.length; start += SLICE) {
      const [text, left] = step(
        rest + String.fromCharCode(...chunk.subarray(start, start + SLICE)),
        false,
      );
      rest = left;
      if (text) yield bytesOf(text);
    }
  }
  const [text] = step(rest, true);
  if (text) yield bytesOf(text);
}

/** The content of a part with its `Content-Transfer-Encoding` undone. */
export function transferDecoded(
  chunks: AsyncIterable<Uint8Array>,
  encoding: string,
): AsyncIterable<Uint8Array> {
  if (/^(7bit|8bit|binary|)$/.test(encoding)) return chunks;
  if (encoding === "base64") return decoded(chunks, base64);
  if (encoding === "quoted-printable") return decoded(chunks, quotedPrintable);
  const known = "7bit, 8bit, binary, base64 or quoted-printable";
  return refuseBody(
    415,
    "encoding",
    `expected the Content-Transfer-Encoding of a part to be ${known}`,
  );
}
