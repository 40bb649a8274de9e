import type { SocketSupport } from "@endpoints-ts/core/internal";
import {
  checkSocketNumbers,
  socketDefaults,
  socketMessages,
  type WireConfig,
} from "@endpoints-ts/wire";
import type { Connection } from "../call/connection.js";
import type { CallPlan } from "../call/plan.js";
import type { Sockets } from "../options.js";
import type { WebSocketsOptions } from "./options.js";
import { socketPlan } from "./plan.js";

export type { WebSocketsOptions };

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
  const support: SocketSupport<CallPlan, Connection, WireConfig> = {
    kind: "sockets",
    upgrade(plan, { transport }, config) {
      const format = plan.responses.map((one) => one.format).find((one) => one.kind === "socket");
      if (!format) return plan;
      const messages = socketMessages(format.fromServer, format.fromClient, config);
      return socketPlan(plan, transport, messages, settings);
    },
  };
  return support;
}
