import type { Channel, Side } from "@endpoints-ts/wire";
import type { TransportRequest, TransportResponse } from "../transport.js";
import type { WebSocketsOptions } from "./options.js";

/** The answer to a handshake. With status 101 it has the open socket. */
export interface Handshake extends TransportResponse {
  readonly channel?: Channel;
}

/** Makes a handshake with one implementation of WebSocket. */
export type Connect = (
  request: TransportRequest,
  side: Side,
  settings: Required<WebSocketsOptions>,
) => Promise<Handshake>;

export const PROTOCOL_HEADER = "sec-websocket-protocol";

/** The subprotocols that a request offers. A WebSocket takes them apart from other headers. */
export function protocolsOf(headers: TransportRequest["headers"]): string[] {
  return `${headers[PROTOCOL_HEADER] ?? ""}`.split(",").flatMap((name) => name.trim() || []);
}

/** The body of a 101 response: nothing to read, and giving up on it closes the socket. */
export function bodyOfSocket(channel: Channel): TransportResponse["body"] {
  return {
    read: async () => new Uint8Array(),
    async *chunks() {},
    cancel: () => channel.close(1000, ""),
  };
}
