import type { StreamSource } from "@endpoints-ts/core";
import { closable, ignore, iteratorOf } from "@endpoints-ts/core/internal";
import type { Body } from "./message.js";

export { closable, ignore };

export function concat(chunks: readonly Uint8Array[], size: number): Uint8Array {
  if (chunks.length === 1) return chunks[0] as Uint8Array;
  const whole = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}

/** Any source of bytes as a body. */
export function bodyOf(source: StreamSource<Uint8Array>): Body {
  return {
    async read(limit) {
      const upstream = iteratorOf(source);
      const chunks: Uint8Array[] = [];
      for (let size = 0; ; ) {
        const { done, value } = await upstream.next();
        if (done) return concat(chunks, size);
        chunks.push(value);
        size += value.length;
        if (size > limit) return void upstream.return();
      }
    },
    chunks: () => iteratorOf(source),
    // A web stream that is locked has a reader, whose job it is to close it.
    cancel: () => void ((source as ReadableStream).locked || iteratorOf(source).return()),
  };
}
