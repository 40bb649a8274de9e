import { Readable } from "node:stream";
import { type ClosableStream, isClosableStream } from "@endpoints-ts/wire";
import type { FastifyReply } from "fastify";
import type { HostReply } from "../host/exchange.js";

/** How long the rest of a refused body is discarded before its connection is cut. */
const LINGER_MS = 2000;

const JSON_TYPE = "application/json; charset=utf-8";

/** Ends a response so that its receiver cannot take it for complete. */
export function cut({ raw, request }: FastifyReply): void {
  // Without an error, HTTP/2 resets a stream with NO_ERROR, which reads as a clean end.
  raw.destroy(request.raw.httpVersionMajor === 2 ? new Error("The response was cut") : undefined);
}

function toReadable(stream: ClosableStream, reply: FastifyReply): Readable {
  // Cutting the connection drops what it has not sent, and the items before a failure are good.
  const failOnceSent = (error: Error): void => {
    if (readable.destroyed) return;
    if (readable.readableLength > 0 || reply.raw.writableLength > 0)
      setTimeout(failOnceSent, 10, error);
    else {
      if (reply.raw.headersSent) cut(reply);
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
  // Fastify drops a payload without closing it if an `onSend` hook throws or replaces it.
  reply.raw.once("close", () => readable.destroy());
  return readable;
}

/**
 * A peer that is still sending would miss the answer if its connection closed at once, and could
 * keep us reading for ever if it never closed.
 */
export function discardUnreadBody({
  request: { raw: request },
  raw: response,
}: FastifyReply): void {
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

/** Sets an answer's status and headers on Fastify's reply, and gives the payload to send. */
export function prepareReply(reply: FastifyReply, answer: HostReply): unknown {
  const { status, headers, body } = answer;
  const payload = payloadOf(body, reply);
  reply.code(status);
  for (const name in headers) {
    // Fastify would add this charset itself, at the cost of parsing and joining on every reply.
    const value =
      name === "content-type" && headers[name] === "application/json" ? JSON_TYPE : headers[name];
    const earlier = name === "vary" && reply.getHeader(name);
    if (value !== undefined) reply.header(name, earlier ? `${earlier}, ${value}` : value);
  }
  const { raw } = reply.request;
  if (raw.complete === false && raw.method !== "GET") discardUnreadBody(reply);
  return payload;
}

function payloadOf(body: HostReply["body"], reply: FastifyReply): unknown {
  if (typeof body === "string" || body === undefined) return body;
  if (isClosableStream(body)) return toReadable(body, reply);
  return Buffer.from(body.buffer, body.byteOffset, body.length);
}

/** Closes an answer that comes after something else has ended the response. */
export function drop({ body }: HostReply): undefined {
  if (isClosableStream(body)) void body.return();
}

/** Sends through Fastify's reply, so that hooks and the headers that they set still apply. */
export function send(reply: FastifyReply, answer: HostReply): void {
  if (reply.sent) drop(answer);
  else reply.send(prepareReply(reply, answer));
}
