import type { IncomingMessage } from "node:http";
import { bodyFormatsOf, type EntityFormat } from "@endpoints-ts/core/interpreter";
import { type Body, bodyOf, mediaTypeMatcher, parseMediaType } from "@endpoints-ts/wire";
import { fieldOf } from "../field-of.js";
import type { Route } from "../service.js";
import { printForm, printJson } from "./reprint.js";

/** A reader goes by this mark, and not by the charset of the bytes that are gone. */
const UTF8_MARK = "\ufeff";

function gone(): never {
  throw new Error(
    "Middleware has read the request's body, and this endpoint needs its bytes. Mount nodeListener " +
      "before the body parser, or keep them in request.rawBody: express.json({ verify: keepRawBody }), " +
      "or rawBody: true in Nest",
  );
}

function typeOf({ headers }: IncomingMessage): { essence: string; charset: string } {
  const { essence, charset = "utf-8" } = parseMediaType(headers["content-type"] ?? "");
  return { essence, charset };
}

/** How many bytes the parser read, or `NaN` if the headers do not tell. */
function lengthOf({ headers }: IncomingMessage): number {
  return headers["content-encoding"] ? NaN : Number(headers["content-length"]);
}

/** The bytes that a parser read, inflated, if it has left them behind. */
function bytesLeftBy(request: IncomingMessage): Uint8Array | undefined {
  // `express.json()` makes `{}` of a chunked body that is empty.
  if (!request.readableDidRead) return new Uint8Array();
  const left = [fieldOf(request, "rawBody"), fieldOf(request, "body")];
  const bytes = left.find(Buffer.isBuffer);
  if (bytes) return bytes;
  const { charset } = typeOf(request);
  // Decoding UTF-8 loses only a byte-order mark, and what it replaces.
  const isWhole = (text: unknown): text is string =>
    typeof text === "string" &&
    Buffer.byteLength(text) === lengthOf(request) &&
    !text.includes("\ufffd");
  const text = charset === "utf-8" ? left.find(isWhole) : undefined;
  return text === undefined ? undefined : Buffer.from(text);
}

/** The parsers of Express 4, which has `param`, leave `{}` on a request that they skip. */
function isPlaceholder(request: IncomingMessage): boolean {
  if (!("param" in request) || "_body" in request || lengthOf(request) === 2) return false;
  const body = fieldOf(request, "body");
  return typeof body === "object" && Object.keys(body ?? {}).length === 0;
}

/** Whether a string is JSON as `express.text()` leaves it, and no JSON string that lost its quotes. */
function isUnparsed(text: string, request: IncomingMessage): boolean {
  const quoted = Buffer.byteLength(JSON.stringify(text));
  if (typeOf(request).charset === "utf-8" && quoted === lengthOf(request)) return false;
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** A text that reads, in this format, as what the parser made of the body. */
function reprint(
  request: IncomingMessage,
  { kind, ...format }: EntityFormat,
  route: Route,
): string {
  const parsed = fieldOf(request, "body");
  if (parsed === undefined || isPlaceholder(request)) return gone();
  if (kind === "json") {
    const isText = typeof parsed === "string" && isUnparsed(parsed, request);
    return isText ? parsed : printJson(parsed, route.config.limits.depth);
  }
  if (typeof parsed === "string") return kind === "text" || kind === "form" ? parsed : gone();
  const names = "fields" in format ? Object.keys(format.fields) : [];
  return kind === "form" && typeof parsed === "object" && parsed
    ? printForm(parsed, names)
    : gone();
}

/**
 * The body of a request that middleware such as `express.json()` has read. What the parser left is
 * written out again, so that it meets the same readers and checks as any other body.
 */
export class ParsedBody implements Body {
  readonly #request: IncomingMessage;
  readonly #route: Route;

  constructor(request: IncomingMessage, route: Route) {
    this.#request = request;
    this.#route = route;
  }

  async read(limit: number): Promise<Uint8Array | undefined> {
    // Anything at all is over this limit, whatever its format.
    if (limit === 0 && this.#request.readableDidRead) return undefined;
    const bytes = this.#bytes();
    // The limit is on what came, which may be shorter or longer than its reprint.
    return (lengthOf(this.#request) || bytes.length) > limit ? undefined : bytes;
  }

  exact(limit: number): Uint8Array | undefined {
    if (!/^(identity)?$/i.test(this.#request.headers["content-encoding"] ?? "")) {
      throw new Error(
        "A body parser has inflated the request's body, and a signature needs its bytes as they " +
          "came. Mount nodeListener before the parser",
      );
    }
    const bytes = bytesLeftBy(this.#request) ?? gone();
    return bytes.length > limit ? undefined : bytes;
  }

  chunks(): AsyncIterable<Uint8Array> {
    return bodyOf([bytesLeftBy(this.#request) ?? gone()]).chunks();
  }

  cancel(): void {}

  #bytes(): Uint8Array {
    const request = this.#request;
    const exact = bytesLeftBy(request);
    if (exact) return exact;
    const { essence, charset } = typeOf(request);
    const formats = bodyFormatsOf(this.#route.operation.endpoint.request.parts);
    const [match] = mediaTypeMatcher(formats.map((format) => ({ format })))(essence);
    const text = match ? reprint(request, match.format, this.#route) : gone();
    return Buffer.from(charset === "utf-8" ? text : UTF8_MARK + text);
  }
}

/**
 * The `verify` option of Express's body parsers that keeps a body's bytes as `request.rawBody`,
 * for endpoints that check a signature or take the bytes themselves.
 *
 * @example
 * app.use(express.json({ verify: keepRawBody }));
 */
export function keepRawBody(request: IncomingMessage, _response: unknown, bytes: Uint8Array): void {
  Object.assign(request, { rawBody: bytes });
}
