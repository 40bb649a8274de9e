import { isClosableStream } from "@endpoints-ts/wire";
import type { FastifyReply } from "fastify";
import type { HostReply } from "../host/exchange.js";
import { discardUnreadBody, drop, toReadable } from "../node/response.js";

const JSON_TYPE = "application/json; charset=utf-8";

/** Sets an answer's status and headers on Fastify's reply, and gives the payload to send. */
export function prepareReply(reply: FastifyReply, answer: HostReply): unknown {
  const { status, headers, body } = answer;
  const payload = payloadOf(body, reply);
  reply.code(status);
  for (const name in headers) {
    // Fastify would add this charset itself, at the cost of parsing and joining on every reply.
    const value =
      name === "content-type" && headers[name] === "application/json" ? JSON_TYPE : headers[name];
    const isList = name === "vary" || name === "access-control-expose-headers";
    const earlier = isList && reply.getHeader(name);
    if (value !== undefined) reply.header(name, earlier ? `${earlier}, ${value}` : value);
  }
  const { raw } = reply.request;
  if (raw.complete === false && raw.method !== "GET") discardUnreadBody(raw, reply.raw);
  return payload;
}

function payloadOf(body: HostReply["body"], reply: FastifyReply): unknown {
  if (typeof body === "string" || body === undefined) return body;
  if (isClosableStream(body)) return toReadable(body, reply.raw);
  return Buffer.from(body.buffer, body.byteOffset, body.length);
}

/** Sends through Fastify's reply, so that hooks and the headers that they set still apply. */
export function send(reply: FastifyReply, answer: HostReply): void {
  if (reply.sent) drop(answer);
  else reply.send(prepareReply(reply, answer));
}
