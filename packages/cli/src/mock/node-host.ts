import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";

export type Handle = (request: Request) => Promise<Response>;

function requestOf(incoming: IncomingMessage, signal: AbortSignal): Request {
  const { method = "GET", url = "/", headers } = incoming;
  const lines = Object.entries(headers).map(([name, value]): [string, string] => [
    name,
    `${value}`,
  ]);
  const hasBody = method !== "GET" && method !== "HEAD";
  // The DOM's types know neither `duplex` nor that Node takes any async iterable as a body.
  const body = (
    hasBody ? { body: incoming.iterator({ destroyOnReturn: false }), duplex: "half" } : {}
  ) as RequestInit;
  return new Request(`http://127.0.0.1${url}`, { method, headers: lines, signal, ...body });
}

async function answer(
  handle: Handle,
  incoming: IncomingMessage,
  outgoing: ServerResponse,
): Promise<void> {
  const left = new AbortController();
  outgoing.once("close", () => outgoing.writableFinished || left.abort());
  const response = await handle(requestOf(incoming, left.signal));
  // What is left of a refused upload would be taken for the next request.
  if (!incoming.complete) outgoing.shouldKeepAlive = false;
  outgoing.writeHead(response.status, [...response.headers].flat());
  await pipeline(Readable.from(response.body ?? []), outgoing);
}

/** A Node server for a web-standard handler, so that the mock needs no framework installed. */
export function nodeHost(handle: Handle): Server {
  return createServer((incoming, outgoing) => {
    answer(handle, incoming, outgoing).catch(() => {
      // The peer left, or it sent what a `Request` cannot hold, such as the method TRACE.
      if (outgoing.headersSent) outgoing.destroy();
      else outgoing.writeHead(400).end();
    });
  });
}
