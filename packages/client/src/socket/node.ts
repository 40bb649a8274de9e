import type { IncomingMessage } from "node:http";
import { type Body, bodyOf, headerIn, inflated, wsChannel } from "@endpoints-ts/wire";
import type { WebSocket } from "ws";
import { CallError } from "../error.js";
import type { TransportResponse } from "../transport.js";
import { bodyOfSocket, type Connect, protocolsOf } from "./connect.js";

// The name is a variable, so that no bundler goes looking for it on behalf of a browser.
const load = (name: string): Promise<{ WebSocket: typeof WebSocket }> =>
  import(/* webpackIgnore: true */ /* @vite-ignore */ name);

function responseOf({ statusCode = 0, headers }: IncomingMessage, body: Body): TransportResponse {
  const header = (name: string): string | undefined => headerIn(headers, name);
  return { status: statusCode, header, headers: () => headers, body };
}

/** Connects with the `ws` package, which can send headers, read a refusal and hold a peer back. */
export const connectOnNode: Connect = async ({ url, headers, signal }, side, settings) => {
  const { WebSocket } = await load("ws").catch((error) => {
    throw new CallError("request", ["a WebSocket on Node needs ws: npm install ws"], error);
  });
  if (!/^https?:\/\//i.test(url)) {
    throw new CallError("request", ["a WebSocket needs a baseUrl that starts with http or https"]);
  }
  signal?.throwIfAborted();
  const ws = new WebSocket(url.replace(/^http/i, "ws"), protocolsOf(headers), {
    perMessageDeflate: false,
    ...settings.ws,
    followRedirects: false,
    autoPong: false,
    maxPayload: Math.min(side.messages.limit, 2 ** 31 - 1),
    // Node takes a list for a repeated header, which the types of ws leave out.
    headers: headers as Record<string, string>,
  });
  return new Promise((resolve, reject) => {
    const abandon = (): void => ws.terminate();
    const settled = (): void => signal?.removeEventListener("abort", abandon);
    signal?.addEventListener("abort", abandon);
    ws.on("error", reject).on("close", settled);
    ws.on("unexpected-response", (_, message) => {
      message.on("close", abandon);
      const body = { ...bodyOf(message), cancel: abandon };
      const coding = message.headers["content-encoding"];
      Promise.resolve()
        .then(() => responseOf(message, coding ? inflated(body, coding) : body))
        .then(resolve, reject);
    });
    ws.on("upgrade", (message) =>
      ws.on("open", () => {
        settled();
        const channel = wsChannel(ws, message.socket, settings.pingInterval, side);
        resolve({ ...responseOf(message, bodyOfSocket(channel)), channel });
      }),
    );
  });
};
