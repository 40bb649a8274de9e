import { tooLarge } from "@endpoints-ts/core/internal";
import { refuseBody } from "../../errors/issues.js";
import { concat } from "../../message/closable-stream.js";
import { boundaryOf, headText, malformed, type PartHead, parseHead } from "./part-headers.js";

/** A part as it arrives. What is left of `chunks` is skipped when the next part is asked for. */
export interface ArrivingPart extends PartHead {
  readonly chunks: AsyncIterable<Uint8Array>;
}

export interface PartLimits {
  readonly parts: number;
  readonly total: number;
  readonly totalSetting: string;
}

const MAX_PADDING = 1000;
const MAX_HEAD_BYTES = 16 * 1024;
const [CR, LF, DASH] = [13, 10, 45];

/** Where a mark starts, whole or running past the end; or else the length of the bytes. */
function startOf(mark: Uint8Array, bytes: Uint8Array): number {
  const first = mark[0] as number;
  for (let at = 0; at < bytes.length; at++) {
    // A buffer's own indexOf costs more to call than a short scan, and far less than a long one.
    if (bytes[at] !== first) at = bytes.indexOf(first, at);
    if (at < 0) break;
    let matched = 1;
    while (matched < mark.length && bytes[at + matched] === mark[matched]) matched++;
    if (matched === mark.length || at + matched === bytes.length) return at;
  }
  return bytes.length;
}

/** Reads a body up to marks, wherever its chunks are cut. */
class Scanner {
  readonly #source: AsyncIterator<Uint8Array>;
  readonly #limits: PartLimits;
  /** It starts as a line break, so that the first boundary looks like the others. */
  #unread: Uint8Array = Uint8Array.of(LF);
  #size = 0;

  constructor(source: AsyncIterator<Uint8Array>, limits: PartLimits) {
    this.#source = source;
    this.#limits = limits;
  }

  async #readMore(): Promise<void> {
    const { done, value } = await this.#source.next();
    if (done) return malformed("it ends before its closing boundary");
    const { total, totalSetting } = this.#limits;
    this.#size += value.length;
    if (this.#size > total) refuseBody(413, "too_large", tooLarge(total, totalSetting));
    const kept = this.#unread;
    this.#unread = kept.length ? concat([kept, value], kept.length + value.length) : value;
  }

  /** The next bytes before a mark, or `undefined` once the mark itself has been passed. */
  async before(mark: Uint8Array): Promise<Uint8Array | undefined> {
    for (; ; await this.#readMore()) {
      const bytes = this.#unread;
      const at = startOf(mark, bytes);
      if (at === 0 && bytes.length < mark.length) continue;
      this.#unread = bytes.subarray(at || mark.length);
      return at ? bytes.subarray(0, at) : undefined;
    }
  }

  /** How the line of the boundary that was just passed ends. Python's email package uses LF. */
  async lineBreak(): Promise<string> {
    for (; this.#unread.length < MAX_PADDING; await this.#readMore()) {
      if (this.#unread.includes(LF)) break;
    }
    const at = this.#unread.indexOf(LF);
    return at < 0 || this.#unread[at - 1] === CR ? "\r\n" : "\n";
  }

  /** Whether the boundary that was just passed is the closing one. */
  async isAtClose(): Promise<boolean> {
    while (this.#unread.length < 2) await this.#readMore();
    return this.#unread[0] === DASH && this.#unread[1] === DASH;
  }
}

const bytesOf = (text: string): Uint8Array => new TextEncoder().encode(text);

/** The header lines of the part whose boundary was just passed. */
async function readHead(
  scanner: Scanner,
  blankLine: Uint8Array,
  lineBreak: string,
): Promise<string[]> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for (
    let piece = await scanner.before(blankLine);
    piece;
    piece = await scanner.before(blankLine)
  ) {
    pieces.push(piece);
    size += piece.length;
    if (size > MAX_HEAD_BYTES) malformed(`a part has over ${MAX_HEAD_BYTES} bytes of headers`);
  }
  const [padding = "", ...lines] = headText(concat(pieces, size)).split(lineBreak);
  return padding.trim() ? malformed("a boundary has other text on its line") : lines;
}

async function* partsIn(
  body: AsyncIterable<Uint8Array>,
  contentType: string,
  limits: PartLimits,
  outerName?: string,
): AsyncIterable<ArrivingPart> {
  const source = body[Symbol.asyncIterator]();
  try {
    const boundary = boundaryOf(contentType);
    const scanner = new Scanner(source, limits);
    const first = bytesOf(`\n--${boundary}`);
    while (await scanner.before(first));
    if (await scanner.isAtClose()) return;
    const lineBreak = await scanner.lineBreak();
    const blankLine = bytesOf(lineBreak + lineBreak);
    const delimiter = bytesOf(`${lineBreak}--${boundary}`);
    do {
      let isCurrent = true;
      let hasEnded = false;
      const chunks = async function* (): AsyncIterable<Uint8Array> {
        while (!hasEnded) {
          if (!isCurrent) throw new Error("A file's chunks must be read before the next part");
          const chunk = await scanner.before(delimiter);
          if (chunk) yield chunk;
          else hasEnded = true;
        }
      };
      const head = parseHead(await readHead(scanner, blankLine, lineBreak), outerName);
      yield { ...head, chunks: chunks() };
      isCurrent = false;
      if (!hasEnded) while (await scanner.before(delimiter));
    } while (!(await scanner.isAtClose()));
  } finally {
    await source.return?.();
  }
}

/**
 * Pulls the parts of a multipart body, reading no further ahead than one chunk. No library serves
 * here: busboy needs Node's streams, which the web host lacks, and multipasta 0.2 refuses a valid
 * body when a chunk ends at certain places in a part's head.
 */
export async function* arrivingParts(
  body: AsyncIterable<Uint8Array>,
  contentType: string,
  limits: PartLimits,
): AsyncIterable<ArrivingPart> {
  let count = 0;
  const counted = (part: ArrivingPart): ArrivingPart => {
    if (++count <= limits.parts) return part;
    const message = `has more than the limit of ${limits.parts} parts (limits.parts)`;
    return refuseBody(413, "too_large", message);
  };
  for await (const part of partsIn(body, contentType, limits)) {
    const { name, fileName, type, chunks } = counted(part);
    // `curl -F 'f=@a,b'` wraps the files of one field in one part, as RFC 2388 did.
    if (fileName !== undefined || !/^multipart\/mixed\b/i.test(type)) yield part;
    else for await (const inner of partsIn(chunks, type, limits, name)) yield counted(inner);
  }
}
