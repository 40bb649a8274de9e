/** An HTTP/1.1 message as it was on the wire, with any chunked framing undone. */
export interface RawMessage {
  /** The request line or the status line. */
  readonly line: string;
  /** By lower-case name, with repeated lines joined by commas. */
  readonly headers: Readonly<Record<string, string | undefined>>;
  /** The value of each header line with this lower-case name. */
  lines(name: string): string[];
  readonly body: Buffer;
  readonly text: string;
  /** Whether the body reached the end that its framing promised. */
  readonly isComplete: boolean;
}

function dechunk(framed: Buffer): { body: Buffer; isComplete: boolean } {
  const chunks: Buffer[] = [];
  for (let at = 0; ; ) {
    const lineEnd = framed.indexOf("\r\n", at);
    const size = lineEnd < 0 ? 0 : Number.parseInt(framed.toString("latin1", at, lineEnd), 16);
    if (!size) return { body: Buffer.concat(chunks), isComplete: lineEnd >= 0 };
    chunks.push(framed.subarray(lineEnd + 2, lineEnd + 2 + size));
    at = lineEnd + size + 4;
  }
}

/** The first message in these bytes, once its head is whole. */
export function parseMessage(bytes: Buffer): RawMessage | undefined {
  const headEnd = bytes.indexOf("\r\n\r\n");
  if (headEnd < 0) return undefined;
  const [line = "", ...fields] = bytes.toString("latin1", 0, headEnd).split("\r\n");
  const rest = bytes.subarray(headEnd + 4);
  if (line.startsWith("HTTP/1.1 100")) return parseMessage(rest);
  const nameOf = (field: string): string => field.slice(0, field.indexOf(":")).toLowerCase();
  const lines = (name: string): string[] =>
    fields
      .filter((each) => nameOf(each) === name)
      .map((each) => each.slice(name.length + 1).trim());
  const headers = Object.fromEntries(
    fields.map(nameOf).map((name) => [name, lines(name).join(", ")]),
  );
  const { body, isComplete } = headers["transfer-encoding"]
    ? dechunk(rest)
    : { body: rest, isComplete: rest.length >= Number(headers["content-length"] ?? 0) };
  return { line, headers, lines, body, text: body.toString(), isComplete };
}

/** Headers to write. A list gives one line for each item. */
export type RawHeaders = Readonly<Record<string, string | readonly string[] | undefined>>;

/** The bytes of a message. A body gets a `Content-Length` unless the headers frame it. */
export function printMessage(
  line: string,
  headers: RawHeaders,
  body?: string | Uint8Array,
): Buffer {
  const content = Buffer.from(body ?? "");
  const hasLength = body !== undefined && !headers["transfer-encoding"];
  const all = { ...(hasLength && { "content-length": String(content.length) }), ...headers };
  const fields = Object.entries(all).flatMap(([name, value]) =>
    [value ?? []].flat().map((each) => `${name}: ${each}\r\n`),
  );
  return Buffer.concat([Buffer.from(`${line}\r\n${fields.join("")}\r\n`, "latin1"), content]);
}

/** One chunk of a chunked body. An empty one ends the body. */
export function chunk(content: string | Uint8Array): Buffer {
  const bytes = Buffer.from(content);
  return Buffer.concat([
    Buffer.from(`${bytes.length.toString(16)}\r\n`),
    bytes,
    Buffer.from("\r\n"),
  ]);
}
