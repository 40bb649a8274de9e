import type { IncomingMessage, ServerResponse } from "node:http";
import type { Http2ServerResponse } from "node:http2";
import { Readable } from "node:stream";
import { type ClosableStream, isClosableStream } from "@endpoints-ts/wire";
import { fieldOf } from "../field-of.js";
import type { HostReply } from "../host/exchange.js";

/** How long the rest of a refused body is discarded before its connection is cut. */
const LINGER_MS = 2000;

/** Whether a response has lost its connection, or on HTTP/2 its stream. */
export const isClosed = (response: ServerResponse): boolean =>
  response.destroyed || fieldOf(fieldOf(response, "stream"), "destroyed") === true;

/** Ends a response so that its receiver cannot take it for complete. */
export function cut(response: ServerResponse): void {
  // Without an error, HTTP/2 resets a stream with NO_ERROR, which reads as a clean end.
  response.destroy("stream" in response ? new Error("The response was cut") : undefined);
}

/** If a peer resets an HTTP/2 stream with NO_ERROR during a write, Node never closes it. */
function closeOnReset(response: ServerResponse | Http2ServerResponse): void {
  if (!("stream" in response)) return;
  const { stream } = response;
  stream.once("aborted", () => stream.destroy());
}

/** A reply's stream as one to pipe into `response`. It closes with the response. */
export function toReadable(stream: ClosableStream, response: ServerResponse): Readable {
  // Cutting the connection drops what it has not sent, and the items before a failure are good.
  const failOnceSent = (error: Error): void => {
    if (readable.destroyed) return;
    if (readable.readableLength > 0 || response.writableLength > 0)
      setTimeout(failOnceSent, 10, error);
    else {
      if (response.headersSent) cut(response);
      readable.destroy(error);
    }
  };
  let batch = "";
  let hasRoom = true;
  let isPulling = false;
  const flush = (): void => {
    const text = batch;
    batch = "";
    if (text) hasRoom = readable.push(text);
  };
  // Items that are ready together go out in one write, and none waits for a later one.
  const pull = async (): Promise<void> => {
    isPulling = true;
    while (hasRoom && !readable.destroyed) {
      const { done, value } = await stream.next();
      if (typeof value === "string") {
        if (!batch) process.nextTick(flush);
        batch += value;
        if (batch.length >= readable.readableHighWaterMark) flush();
      } else {
        flush();
        hasRoom = readable.push(done ? null : value);
        if (done) return;
      }
    }
    isPulling = false;
  };
  const readable = new Readable({
    read() {
      hasRoom = true;
      if (isPulling) return;
      pull().catch((error) =>
        setTimeout(failOnceSent, 10, new Error("The stream failed", { cause: error })),
      );
    },
    destroy(error, callback) {
      void stream.return();
      callback(error);
    },
  });
  // Neither `pipe` closes its source, nor Fastify a payload that an `onSend` hook has dropped.
  response.once("close", () => readable.destroy());
  closeOnReset(response);
  return readable;
}

/**
 * A peer that is still sending would miss the answer if its connection closed at once, and could
 * keep us reading for ever if it never closed.
 */
export function discardUnreadBody(request: IncomingMessage, response: ServerResponse): void {
  response.once("finish", () => {
    if (request.complete !== false || request.destroyed) return;
    const timer = setTimeout(() => request.destroy(), LINGER_MS).unref();
    request.once("close", () => clearTimeout(timer));
    // Without a listener for its data, the stream stops again once its other listeners are gone.
    request
      .unpipe()
      .removeAllListeners("readable")
      .on("data", () => {})
      .resume();
  });
}

/** Closes an answer that comes after something else has ended the response. */
export function drop({ body }: HostReply): undefined {
  if (isClosableStream(body)) void body.return();
}
