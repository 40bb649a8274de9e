import { refuseBody } from "../errors/issues.js";

type Decode = (bytes: Uint8Array | undefined, more: boolean) => string;

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  return first === 0xef && second === 0xbb && third === 0xbf ? "utf-8" : undefined;
}

/** Throws the 415 for a charset that the platform cannot decode. */
export function platformDecoder(
  charset: string,
  keepMark: boolean = false,
): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(charset, { fatal: true, ignoreBOM: keepMark });
  } catch {
    const why = globalThis.TextDecoder ? "is not known" : "needs a TextDecoder";
    return refuseBody(415, "charset", `the charset "${charset.slice(0, 40)}" ${why}`);
  }
}

/**
 * A strict decoder of the text that begins with `start`. A byte-order mark overrides the declared
 * charset and is dropped, except that with `keepMark`, text declared as UTF-8 keeps it, as its
 * sender's string had it.
 */
export function textDecoder(
  start: Uint8Array,
  charset: string | undefined,
  keepMark: boolean,
): Decode {
  const encoding = markedEncoding(start) ?? charset ?? "utf-8";
  const decoder = platformDecoder(
    encoding,
    keepMark && charset === "utf-8" && encoding === charset,
  );
  return (bytes, more) => {
    try {
      // Some Node versions read windows-1252 as Latin-1 unless they are told to stream.
      if (!more && decoder.encoding === "utf-8") return decoder.decode(bytes);
      return decoder.decode(bytes, { stream: true }) + (more ? "" : decoder.decode());
    } catch {
      const name = decoder.encoding.toUpperCase();
      return refuseBody(400, "encoding", `is not valid ${name}; send UTF-8 or declare the charset`);
    }
  };
}

/** UTF-8 by way of percent escapes, since React Native may have no `TextDecoder`. It throws for bad bytes. */
const unescapedUtf8 = (bytes: Uint8Array): string =>
  decodeURIComponent(escape(bytes.reduce((text, byte) => text + String.fromCharCode(byte), "")));

/** A body of no known format as text, as far as it can be read. */
export function textOf(bytes: Uint8Array = new Uint8Array()): string {
  try {
    return globalThis.TextDecoder ? new TextDecoder().decode(bytes) : unescapedUtf8(bytes);
  } catch {
    return "";
  }
}

let utf8: InstanceType<typeof TextDecoder> | undefined;

/** One whole text. */
export function decodeText(
  bytes: Uint8Array,
  charset: string | undefined,
  keepMark: boolean,
): string {
  if (charset === undefined || charset === "utf-8") {
    try {
      utf8 ??= globalThis.TextDecoder && platformDecoder("utf-8", true);
      const text = utf8 ? utf8.decode(bytes) : unescapedUtf8(bytes);
      return text[0] !== "\ufeff" || (keepMark && charset) ? text : text.slice(1);
    } catch {
      // It has the mark of UTF-16, or else it is invalid and `textDecoder` below throws the 400.
    }
  }
  return bytes.length > 0 ? textDecoder(bytes, charset, keepMark)(bytes, false) : "";
}
