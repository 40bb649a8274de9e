import { refuseBody } from "../../errors/issues.js";

/** What the headers of a part say. */
export interface PartHead {
  readonly name: string;
  /** Present on a file part. Empty where a form's file input was left empty. */
  readonly fileName: string | undefined;
  /** Empty where none is declared. */
  readonly type: string;
  readonly charset: string | undefined;
}

export const malformed = (why: string): never =>
  refuseBody(400, "syntax", `is not valid multipart: ${why}`);

// Browsers write a backslash as it is, and other clients use one to escape a quote.
const PARAMETER = /;\s*([^\s=;]+)=(?:"([^"]*)"(?=\s*(?:;|$))|"((?:[^"\\]|\\.)*)"|([^;]*))/gs;

/** The parameters of a header by lower-case name, the first of each. */
export function parametersOf(header: string): Map<string, string> {
  const parameters = new Map<string, string>();
  for (const [, name = "", plain, escaped, bare = ""] of header.matchAll(PARAMETER)) {
    const value = plain ?? escaped?.replace(/\\(["\\])/g, "$1") ?? bare.trim();
    if (!parameters.has(name.toLowerCase())) parameters.set(name.toLowerCase(), value);
  }
  return parameters;
}

// Browsers escape these three in a name, and nothing else.
const unescaped = (name: string): string => name.replace(/%(22|0D|0A)/g, decodeURIComponent);

function fileNameOf(disposition: Map<string, string>): string | undefined {
  const plain = disposition.get("filename");
  const [, charset, exact] = /^([^']*)'[^']*'(.*)/.exec(disposition.get("filename*") ?? "") ?? [];
  if (exact === undefined) return plain && unescaped(plain);
  try {
    return /^iso-8859-1$/i.test(charset ?? "") ? unescape(exact) : decodeURIComponent(exact);
  } catch {
    return malformed("a part has malformed headers");
  }
}

/** Reads the header lines of a part. */
export function parseHead(lines: readonly string[]): PartHead {
  const headers = new Map<string, string>();
  for (const line of lines) {
    const [, name, value] = /^([!-9;-~]+):([^\r\n\0]*)$/.exec(line) ?? [];
    if (name && value !== undefined) headers.set(name.toLowerCase(), value.trim());
    else malformed("a part has malformed headers");
  }
  const disposition = parametersOf(headers.get("content-disposition") ?? "");
  const type = headers.get("content-type") ?? "";
  return {
    name: unescaped(disposition.get("name") ?? malformed("a part has no name")),
    fileName: fileNameOf(disposition),
    type,
    charset: parametersOf(type).get("charset")?.toLowerCase(),
  };
}
