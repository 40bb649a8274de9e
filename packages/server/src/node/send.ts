import type { IncomingMessage, ServerResponse } from "node:http";
import { isBodilessStatus } from "@endpoints-ts/core/internal";
import { type ClosableStream, type HeaderMap, ignore, isClosableStream } from "@endpoints-ts/wire";
import { fieldOf } from "../field-of.js";
import type { HostReply } from "../host/exchange.js";
import { discardUnreadBody, drop, isClosed, toReadable } from "./response.js";

/** An answer's headers. Lists and cookies add to what middleware has set, and the others replace it. */
export function headersFor(response: ServerResponse, { headers }: HostReply): HeaderMap {
  const all: HeaderMap = {};
  for (const name in headers) {
    const value = headers[name];
    if (value === undefined) continue;
    const isList = name === "vary" || name === "access-control-expose-headers";
    const earlier = (isList || name === "set-cookie") && response.getHeader(name);
    if (!earlier) all[name] = value;
    else all[name] = isList ? `${earlier}, ${value}` : [earlier, value].flat().map(String);
  }
  return all;
}

function pipe(stream: ClosableStream, response: ServerResponse): void {
  // The pipeline has logged a failure, and `toReadable` cuts the response.
  const readable = toReadable(stream, response).on("error", ignore);
  readable.pipe(response);
  // The compression middleware holds items back until its buffer is full, or this is called.
  const flush = fieldOf(response, "flush");
  if (typeof flush === "function") readable.on("data", () => flush.call(response));
}

/** Writes an answer. It throws, with nothing sent, if Node refuses a header. */
export function send(request: IncomingMessage, response: ServerResponse, answer: HostReply): void {
  if (response.headersSent || isClosed(response)) return void drop(answer);
  const { status, body } = answer;
  const headers = headersFor(response, answer);
  const isStream = isClosableStream(body);
  const isBodiless = isBodilessStatus(status);
  // HTTP/1.1 expects a body after a 205, which must therefore say that it has none.
  const statesLength = !isBodiless || status === 205;
  const isHead = request.method === "HEAD";
  // A described HEAD has no body, and may state the length of the GET's.
  if (statesLength && !isStream && !(isHead && body === undefined)) {
    headers["content-length"] = body === undefined ? "0" : `${Buffer.byteLength(body)}`;
  }
  response.writeHead(status, headers);
  if (request.complete === false && request.method !== "GET") discardUnreadBody(request, response);
  if (isHead || isBodiless) response.end();
  else if (isStream) pipe(body, response);
  else response.end(body);
}
