import { type Body, bodyOf, closable, ignore, refuseBody } from "@endpoints-ts/wire";

/** More than the socket buffers can hold, so a peer with more to send knows that it is not done. */
const DISCARD_BYTES = 16 * 1024 * 1024;
const DISCARD_MS = 2000;

const cutShort = (): never => refuseBody(400, "incomplete", "ended before it was complete");

function readBefore(): never {
  throw new Error(
    "The request's body was read before it reached webHandler. Let middleware read a clone() of the request, or in Express use nodeListener",
  );
}

/** On Node adapters, a body that is left half read blocks the next request of its connection. */
async function discard(reader: ReadableStreamDefaultReader<Uint8Array>): Promise<void> {
  const cancel = (): void => void reader.cancel().catch(ignore);
  const timer = setTimeout(cancel, DISCARD_MS);
  try {
    for (let room = DISCARD_BYTES; room > 0; ) {
      const { value } = await reader.read();
      room -= value?.length || room;
    }
  } finally {
    clearTimeout(timer);
    cancel();
  }
}

/** A request's body. It leaves the request alone until it is read, so a refusal starts no stream. */
export class WebBody implements Body {
  readonly #request: Request;
  /** `NaN` where none is declared. */
  readonly #length: number;

  constructor(request: Request, length: number) {
    this.#request = request;
    this.#length = length;
  }

  read(limit: number): Promise<Uint8Array | undefined> {
    // HTTP holds a body to its declared length, and adapters read a whole one much faster.
    if (!(this.#length <= limit)) return bodyOf(this.chunks()).read(limit);
    if (this.#request.bodyUsed) readBefore();
    return this.#request.arrayBuffer().then((whole) => {
      // This is how an adapter shows a body that a parser such as `express.json()` has taken.
      if (whole.byteLength === 0) readBefore();
      return whole.byteLength > limit ? undefined : new Uint8Array(whole);
    }, cutShort);
  }

  chunks(): AsyncIterable<Uint8Array> {
    if (this.#request.bodyUsed) readBefore();
    const reader = this.#request.body?.getReader();
    if (reader === undefined) return closable([]);
    const source: AsyncIterableIterator<Uint8Array> = {
      // The two kinds of result differ only in whether a finished one must have a value.
      next: () => reader.read() as Promise<IteratorResult<Uint8Array>>,
      return: () => discard(reader).then(() => ({ done: true, value: undefined })),
      [Symbol.asyncIterator]: () => source,
    };
    return closable(source, undefined, cutShort);
  }

  cancel(): void {}
}
