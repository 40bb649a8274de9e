import type { Readable } from "node:stream";
import { BODY, type Body, closable, UnreadableError } from "@endpoints-ts/wire";
import { fieldOf } from "../field-of.js";
import { refusalAskedBy } from "../pipeline/status-error.js";

/** A body that comes a byte at a time would otherwise cost a `Buffer` for each byte. */
const CHUNKS_PER_MERGE = 256;

const bytesOf = (chunk: Uint8Array | string): Uint8Array =>
  typeof chunk === "string" ? Buffer.from(chunk) : chunk;

const unreadable = (status: number, code: string, message: string): UnreadableError =>
  new UnreadableError(status, [{ ...BODY, code, message }]);

/** The refusal for a stream that failed with this error, or that ended early without one. */
function refusalOf(error?: unknown): UnreadableError {
  const asked = refusalAskedBy(error);
  if (asked && asked.status < 500) return unreadable(asked.status, "unreadable", asked.message);
  // The codes of zlib, whose streams hooks put in the place of a request's own.
  return /^(Z_|ERR__)/.test(String(fieldOf(error, "code")))
    ? unreadable(400, "encoding", "is not valid data in its Content-Encoding")
    : unreadable(400, "incomplete", "ended before it was complete");
}

/**
 * A request's stream as a body. What `read` has taken is kept, so a later reader misses nothing.
 * Giving up on it leaves the connection fit to carry the answer.
 */
export class NodeBody implements Body {
  readonly #stream: Readable;
  /** The `Content-Length`, or `NaN` where there is none or it is not this stream's. */
  readonly #length: number;
  #kept: Uint8Array[] = [];
  #merged = 0;
  #size = 0;
  #isComplete = false;
  #isHeld = false;
  #failure: UnreadableError | undefined;

  constructor(stream: Readable, length: number) {
    this.#stream = stream;
    this.#length = length;
  }

  /**
   * For a stream that other code has touched. Until it is read it would lose its data if it were
   * flowing, and an error that nobody listens for would end the process.
   */
  hold(): void {
    this.#isHeld = true;
    this.#stream.pause().on("error", (error) => this.#fail(error));
  }

  read(limit: number): Promise<Uint8Array | undefined> {
    const stream = this.#stream;
    return new Promise((resolve, reject) => {
      if (this.#size > limit) return resolve(undefined);
      if (!this.#hasMore()) return resolve(this.#whole());
      const resume = (): void => void stream.resume();
      const onData = (chunk: Uint8Array | string): void => {
        this.#keep(bytesOf(chunk));
        if (this.#size <= limit) return;
        stream.off("data", onData).off("pause", resume).pause();
        resolve(undefined);
      };
      const onCut = (error?: unknown): void => {
        if (!this.#isComplete) reject(this.#fail(error));
      };
      stream.on("data", onData).on("error", onCut).on("close", onCut);
      stream.on("end", () => (this.#end() ? resolve(this.#whole()) : onCut()));
      // Another reader may pause the stream for good, as raw-body does at a limit of its own.
      if (this.#isHeld) stream.on("pause", resume);
      resume();
    });
  }

  chunks(): AsyncIterable<Uint8Array> {
    return closable(this.#chunks());
  }

  cancel(): void {}

  async *#chunks(): AsyncIterable<Uint8Array> {
    yield* this.#kept.splice(0);
    if (!this.#hasMore()) return;
    const stream = this.#stream;
    try {
      // Streams of the readable-stream package have only the plain iterator.
      for await (const chunk of stream.iterator?.({ destroyOnReturn: false }) ?? stream) {
        const bytes = bytesOf(chunk);
        this.#size += bytes.length;
        yield bytes;
      }
    } catch (error) {
      throw this.#fail(error);
    }
    if (!this.#end()) throw this.#fail();
  }

  /** Whether the stream has yet to end. It throws if the rest can no longer be had. */
  #hasMore(): boolean {
    if (this.#isComplete) return false;
    if (this.#failure) throw this.#failure;
    const { readableEnded, readableDidRead, destroyed } = this.#stream;
    if (readableEnded && readableDidRead) {
      throw new Error(
        "A hook read the request's body before its endpoint. Let it return a stream of the same bytes from preParsing",
      );
    }
    if (readableEnded ? !this.#end() : destroyed) throw this.#fail();
    return !readableEnded;
  }

  #keep(bytes: Uint8Array): void {
    this.#size += bytes.length;
    if (this.#kept.push(bytes) - this.#merged < CHUNKS_PER_MERGE) return;
    this.#kept.push(Buffer.concat(this.#kept.splice(this.#merged++)));
  }

  #whole(): Uint8Array {
    if (this.#kept.length !== 1) this.#kept = [Buffer.concat(this.#kept)];
    return this.#kept[0] as Uint8Array;
  }

  /** Whether the stream has ended with all its bytes. Fewer means that other code took some. */
  #end(): boolean {
    this.#isComplete = !this.#failure && !(this.#size < this.#length);
    return this.#isComplete;
  }

  #fail(error?: unknown): UnreadableError {
    this.#failure ??= refusalOf(error);
    return this.#failure;
  }
}
