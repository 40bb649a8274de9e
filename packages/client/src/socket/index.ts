import { socketFormatOf } from "@endpoints-ts/core/internal";
import { checkSocketNumbers, socketDefaults } from "@endpoints-ts/wire";
import type { Sockets } from "../options.js";
import type { SocketSupport } from "../upgrade.js";
import { upgrading } from "./upgrading.js";

/** Settings of `webSockets`. The size of one message is the client's `limits.item`. */
export interface WebSocketsOptions {
  /** Bytes that may wait in each direction of one socket. Default: 16 MiB. */
  readonly buffer?: number;
  /** On Node, milliseconds between pings. A server silent for a whole one is cut. Default: 30,000. */
  readonly pingInterval?: number;
  /** On Node, options for the `ws` package's client, such as `agent` or `ca`. */
  readonly ws?: object;
}

/**
 * Lets a client call WebSocket endpoints: with the `ws` package on Node, and with the platform's
 * own `WebSocket` elsewhere.
 *
 * @example
 * const client = createClient(api, { baseUrl, sockets: webSockets() });
 */
export function webSockets(options: WebSocketsOptions = {}): Sockets {
  const { buffer = socketDefaults.buffer, pingInterval = socketDefaults.pingInterval } = options;
  checkSocketNumbers({ buffer, pingInterval });
  const settings = { buffer, pingInterval, ws: options.ws ?? {} };
  const support: SocketSupport = {
    kind: "sockets",
    upgrade(operation, config, plain) {
      const format = socketFormatOf(operation);
      return format ? upgrading(operation, format, config, plain, settings) : plain;
    },
  };
  return support;
}
