import { refuseBody } from "../../errors/issues.js";
import { decodeText } from "../charset.js";

/** What the headers of a part say. */
export interface PartHead {
  readonly name: string;
  /** Present on a file part. Empty where a form's file input was left empty. */
  readonly fileName: string | undefined;
  /** Empty where none is declared. */
  readonly type: string;
  readonly charset: string | undefined;
  /** The `Content-Transfer-Encoding` in lower case. Empty where none is declared. */
  readonly encoding: string;
}

export const malformed = (why: string): never =>
  refuseBody(400, "syntax", `is not valid multipart: ${why}`);

// Browsers write a backslash as it is, and other clients use one to escape a quote.
const PARAMETER = /;\s*([^\s=;]+)\s*=\s*(?:"([^"]*)"(?=\s*(?:;|$))|"((?:[^"\\]|\\.)*)"|([^;]*))/gs;

/** The parameters of a header by lower-case name, the first of each. */
export function parametersOf(header: string): Map<string, string> {
  const parameters = new Map<string, string>();
  for (const [, name = "", plain, escaped, bare = ""] of header.matchAll(PARAMETER)) {
    const value = plain ?? escaped?.replace(/\\(["\\])/g, "$1") ?? bare.trim();
    if (!parameters.has(name.toLowerCase())) parameters.set(name.toLowerCase(), value);
  }
  return parameters;
}

/** The boundary in a multipart `Content-Type`, which some senders set off by a comma or a space. */
export function boundaryOf(contentType: string): string {
  const boundary = parametersOf(contentType.replace(/^([^\s;,]+)[\s,]/, "$1;")).get("boundary");
  return boundary || malformed("its Content-Type has no boundary");
}

/** Text in a charset, given with one character for each byte. */
function decodeIn(charset: string, bytes: string): string {
  const decoder = new TextDecoder(charset || "utf-8", { fatal: true, ignoreBOM: true });
  const given = Uint8Array.from(bytes, (byte) => byte.charCodeAt(0));
  return decoder.decode(given, { stream: true }) + decoder.decode();
}

const unescapeBytes = (text: string, pattern: RegExp): string =>
  text.replace(pattern, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));

/** `name*=utf-8''caf%C3%A9` (RFC 8187), which Python's email package cuts into `name*0*`, `name*1*`. */
function extendedValue(parameters: Map<string, string>, key: string): string | undefined {
  let text = parameters.get(`${key}*`) ?? "";
  for (let index = 0; parameters.has(`${key}*${index}*`); index++) {
    text += parameters.get(`${key}*${index}*`);
  }
  const [, charset = "", escaped] = /^([^']*)'[^']*'(.*)/.exec(text) ?? [];
  if (escaped === undefined) return undefined;
  try {
    if (/^(utf-8|)$/i.test(charset)) return decodeURIComponent(escaped);
    return decodeIn(charset, unescapeBytes(escaped, /%([\da-f]{2})/gi));
  } catch {
    return malformed("a part has malformed headers");
  }
}

/** `=?utf-8?B?Y2Fmw6k=?=` (RFC 2047), which .NET writes for every name beyond ASCII. */
function encodedWord(text: string): string | undefined {
  const [, charset = "", method, word] = /^=\?([\w-]+)\?([bq])\?([!->@-~]*)\?=$/i.exec(text) ?? [];
  if (word === undefined) return undefined;
  try {
    if (method === "B" || method === "b") return decodeIn(charset, atob(word));
    return decodeIn(charset, unescapeBytes(word.replaceAll("_", " "), /=([\da-f]{2})/gi));
  } catch {
    // Not a valid encoded word, so the name is taken as it is.
    return undefined;
  }
}

/** The `name` or `filename` of a `Content-Disposition`, in any of its spellings. */
function nameIn(parameters: Map<string, string>, key: string): string | undefined {
  let plain = parameters.get(key);
  for (let index = 0; parameters.has(`${key}*${index}`); index++) {
    plain = (index > 0 ? plain : "") + (parameters.get(`${key}*${index}`) ?? "");
  }
  return (
    extendedValue(parameters, key) ??
    // Browsers escape these three in a name, and nothing else.
    (plain && (encodedWord(plain) ?? plain.replace(/%(22|0D|0A)/g, decodeURIComponent)))
  );
}

/** The text of a part's headers: UTF-8, or else the Latin-1 that HTTP headers used to be in. */
export function headText(bytes: Uint8Array): string {
  try {
    return decodeText(bytes, "utf-8", false);
  } catch {
    return decodeText(bytes, "windows-1252", false);
  }
}

/** Reads the header lines of a part. One inside a `multipart/mixed` has the name of that part. */
export function parseHead(lines: readonly string[], outerName?: string): PartHead {
  const headers = new Map<string, string>();
  let current = "";
  for (const line of lines) {
    const [, name, value] = /^(?:([!-9;-~]+):|(?=[ \t]))([^\r\n\0]*)$/.exec(line) ?? [];
    current = name?.toLowerCase() ?? current;
    if (!current || value === undefined) return malformed("a part has malformed headers");
    // A line that starts with white space goes on with the header before it.
    headers.set(current, (name ? value : headers.get(current) + value).trim());
  }
  const disposition = parametersOf(headers.get("content-disposition") ?? "");
  const type = headers.get("content-type") ?? "";
  return {
    name: outerName ?? nameIn(disposition, "name") ?? malformed("a part has no name"),
    fileName: nameIn(disposition, "filename"),
    type,
    charset: parametersOf(type).get("charset")?.toLowerCase(),
    encoding: headers.get("content-transfer-encoding")?.toLowerCase() ?? "",
  };
}
