import type { Readable } from "node:stream";
import { BODY, type Body, closable, UnreadableError } from "@endpoints-ts/wire";

const cutShort = (): UnreadableError =>
  new UnreadableError(400, [
    { ...BODY, code: "incomplete", message: "ended before it was complete" },
  ]);

/** A request's stream as a body. Giving up on it leaves the connection fit to carry the answer. */
export class NodeBody implements Body {
  readonly #stream: Readable;

  constructor(stream: Readable) {
    this.#stream = stream;
  }

  read(limit: number): Promise<Uint8Array | undefined> {
    const stream = this.#stream;
    return new Promise((resolve, reject) => {
      if (stream.readableEnded)
        throw new Error("A hook read the request's body before its endpoint");
      if (stream.destroyed) throw cutShort();
      const chunks: Buffer[] = [];
      let size = 0;
      const onData = (chunk: Buffer | string): void => {
        const bytes = typeof chunk === "string" ? Buffer.from(chunk) : chunk;
        size += bytes.length;
        if (size <= limit) return void chunks.push(bytes);
        chunks.length = 0;
        stream.off("data", onData).pause();
        resolve(undefined);
      };
      const onCut = (): void => {
        if (!stream.readableEnded) reject(cutShort());
      };
      stream.on("data", onData);
      stream.on("end", () => resolve(chunks.length === 1 ? chunks[0] : Buffer.concat(chunks)));
      stream.on("error", onCut);
      stream.on("close", onCut);
      stream.resume();
    });
  }

  chunks(): AsyncIterable<Uint8Array> {
    const chunks: AsyncIterable<Uint8Array> = this.#stream.iterator({ destroyOnReturn: false });
    return closable(chunks, undefined, cutShort);
  }

  cancel(): void {}
}
