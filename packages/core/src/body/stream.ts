import type { AnySchema, Received, Sent } from "@endpoints-ts/schema";
import { asCodec } from "@endpoints-ts/schema/internal";
import { withCode } from "../model/code.js";
import type { EntityOptions } from "../model/entity-node.js";
import type { Views } from "../model/slots.js";
import { streamCode } from "./code/stream.js";
import { describeEntity, type Entity } from "./entity.js";
import { byteFraming, textFraming } from "./framing/chunks.js";
import type { Framing } from "./framing/framing.js";
import { jsonLinesFraming } from "./framing/lines.js";

/** Where a sender's items come from: a generator, an array, a Node stream or a web stream. */
export type StreamSource<Item> = AsyncIterable<Item> | Iterable<Item> | ReadableStream<Item>;

/** A body whose items are sent as they are made, and read with `for await`. */
export type StreamEntity<SentItem, ReceivedItem = SentItem> = Entity<
  [body: Views<StreamSource<SentItem>, AsyncIterable<ReceivedItem>>]
>;

type StreamOptions = Omit<EntityOptions, "examples">;

function stream<S, R>(
  framing: Framing,
  mediaType: string,
  options: StreamOptions | undefined,
  codec?: AnySchema,
): StreamEntity<S, R> {
  return describeEntity(
    withCode(streamCode, {
      mediaType,
      ...options,
      kind: "stream",
      framing,
      codec: codec && asCodec(codec),
    }),
  );
}

/** Bytes in chunks, with no framing: the receiver may see them cut in other places. */
export function byteChunks(options?: StreamOptions): StreamEntity<Uint8Array> {
  return stream(byteFraming, "application/octet-stream", options);
}

/** Text in chunks, with no framing: it may be cut in other places, but never in a character. */
export function textChunks(options?: StreamOptions): StreamEntity<string> {
  return stream(textFraming, "text/plain", options);
}

/** One JSON value a line, as `application/x-ndjson`. Each is checked on both sides. */
export function jsonLines<C extends AnySchema>(
  codec: C,
  options?: StreamOptions,
): StreamEntity<Sent<C>, Received<C>> {
  return stream(jsonLinesFraming, "application/x-ndjson", options, codec);
}
