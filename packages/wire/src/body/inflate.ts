import { toReadableStream } from "@endpoints-ts/core/internal";
import { refuseBody } from "../errors/issues.js";
import { bodyOf, closable } from "../message/closable-stream.js";
import type { Body, ClosableStream } from "../message/message.js";

type Coding = "gzip" | "deflate" | "deflate-raw" | "br";

function decompress(
  compressed: ClosableStream<Uint8Array>,
  coding: Coding,
): AsyncIterable<Uint8Array> {
  // Asked for and not imported, so that this module also loads where there is no Node.
  const zlib = globalThis.process?.getBuiltinModule?.("node:zlib");
  if (zlib) {
    const { pipeline } = process.getBuiltinModule("node:stream");
    const create = {
      gzip: zlib.createGunzip,
      deflate: zlib.createInflate,
      "deflate-raw": zlib.createInflateRaw,
      br: zlib.createBrotliDecompress,
    }[coding];
    return pipeline(compressed, create(), () => {});
  }
  if (coding === "br") refuseBody(415, "encoding", 'this host cannot undo the encoding "br"');
  // The platform's types want a BufferSource on the way in, which a Uint8Array is.
  const inflater = new DecompressionStream(coding) as ReadableWritablePair<Uint8Array, Uint8Array>;
  return closable(toReadableStream(compressed).pipeThrough(inflater));
}

async function* inflate(
  chunks: ClosableStream<Uint8Array>,
  declared: Coding,
): AsyncIterable<Uint8Array> {
  const first = await chunks.next();
  if (first.done) return;
  let transportFailure: { error: unknown } | undefined;
  const compressed = async function* (): AsyncIterable<Uint8Array> {
    yield first.value;
    try {
      yield* chunks;
    } catch (error) {
      transportFailure = { error };
      throw error;
    }
  };
  // Some senders leave out the zlib wrapper that "deflate" calls for. Its first nibble is 8.
  const isRaw = declared === "deflate" && ((first.value[0] ?? 0) & 15) !== 8;
  const inflated = decompress(closable(compressed()), isRaw ? "deflate-raw" : declared);
  try {
    yield* inflated;
  } catch {
    if (transportFailure) throw transportFailure.error;
    refuseBody(400, "encoding", `is not valid ${declared} data`);
  }
}

/** The codings that `inflated` undoes, as `Accept-Encoding` lists them. */
export const CODINGS = "gzip, deflate, br";

/** A body with its `Content-Encoding` undone, so that limits count the inflated bytes. */
export function inflated(body: Body, contentEncoding: string): Body {
  const codings = contentEncoding
    .toLowerCase()
    .split(",")
    .map((coding) => coding.trim().replace(/^x-/, ""))
    .filter((coding) => coding !== "" && coding !== "identity");
  // Each layer multiplies what a small body can inflate to, and no real sender stacks many.
  if (codings.length > 3 || !codings.every((coding) => /^(gzip|deflate|br)$/.test(coding))) {
    body.cancel();
    refuseBody(415, "encoding", `expected a Content-Encoding among ${CODINGS}`);
  }
  return codings.reduceRight((inner, coding) => {
    const chunks = closable(inner.chunks());
    return bodyOf(closable(inflate(chunks, coding as Coding), () => void chunks.return()));
  }, body);
}
