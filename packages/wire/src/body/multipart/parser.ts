import { tooLarge } from "@endpoints-ts/core/internal";
import { refuseBody } from "../../errors/issues.js";
import { concat } from "../../message/closable-stream.js";
import { malformed, type PartHead, parametersOf, parseHead } from "./part-headers.js";

/** A part as it arrives. What is left of `chunks` is skipped when the next part is asked for. */
export interface ArrivingPart extends PartHead {
  readonly chunks: AsyncIterable<Uint8Array>;
}

export interface PartLimits {
  readonly parts: number;
  readonly total: number;
  readonly totalSetting: string;
}

const MAX_HEAD_BYTES = 16 * 1024;
const [CR, LF, DASH] = [13, 10, 45];

/** Where a mark starts, whole or running past the end; or else the length of the bytes. */
function startOf(mark: Uint8Array, bytes: Uint8Array): number {
  for (let at = 0; at < bytes.length; at++) {
    // A buffer's own indexOf costs more to call than a short scan, and far less than a long one.
    if (bytes[at] !== CR) at = bytes.indexOf(CR, at);
    if (at < 0) break;
    let matched = 1;
    while (matched < mark.length && bytes[at + matched] === mark[matched]) matched++;
    if (matched === mark.length || at + matched === bytes.length) return at;
  }
  return bytes.length;
}

/** Reads a body up to marks that start with CR, wherever its chunks are cut. */
class Scanner {
  readonly #source: AsyncIterator<Uint8Array>;
  readonly #limits: PartLimits;
  /** It starts as a line break, so that the first boundary looks like the others. */
  #unread: Uint8Array = Uint8Array.of(CR, LF);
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

  /** Whether the boundary that was just passed is the closing one. */
  async isAtClose(): Promise<boolean> {
    while (this.#unread.length < 2) await this.#readMore();
    return this.#unread[0] === DASH && this.#unread[1] === DASH;
  }
}

async function readHead(scanner: Scanner): Promise<PartHead> {
  const blankLine = Uint8Array.of(CR, LF, CR, LF);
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
  const [padding = "", ...lines] = new TextDecoder().decode(concat(pieces, size)).split("\r\n");
  return padding.trim() ? malformed("a boundary has other text on its line") : parseHead(lines);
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
  const source = body[Symbol.asyncIterator]();
  try {
    const boundary =
      parametersOf(contentType).get("boundary") || malformed("its Content-Type has no boundary");
    const delimiter = new TextEncoder().encode(`\r\n--${boundary}`);
    const scanner = new Scanner(source, limits);
    while (await scanner.before(delimiter));
    for (let count = 1; !(await scanner.isAtClose()); count++) {
      if (count > limits.parts) {
        const message = `has more than the limit of ${limits.parts} parts (limits.parts)`;
        refuseBody(413, "too_large", message);
      }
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
      yield { ...(await readHead(scanner)), chunks: chunks() };
      isCurrent = false;
      if (!hasEnded) while (await scanner.before(delimiter));
    }
  } finally {
    await source.return?.();
  }
}
