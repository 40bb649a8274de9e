import { socketFormatOf } from "@endpoints-ts/core/internal";
import { startTimer } from "@endpoints-ts/wire";
import type { Route } from "../../service.js";
import type { SocketSettings } from "./options.js";
import { type SocketHost, socketRoute } from "./route.js";

/** The WebSockets of one mounted service. */
export interface Sockets {
  /** The same route, ready to upgrade if it is a socket. */
  upgrading(route: Route): Route;
  /** Asks each peer to close, and cuts those that have not after the grace. */
  close(graceMs: number): void;
}

export const isSocket = ({ operation }: Route): boolean => socketFormatOf(operation) !== undefined;

/** Loads `ws`, which only sockets need. `first` is the one to name if it is missing. */
export async function loadSockets(
  first: Route,
  settings: SocketSettings,
  upgradableOf: SocketHost["upgradableOf"],
): Promise<Sockets> {
  const { WebSocketServer: Server } = await import("ws").catch((cause) => {
    const message = `${first.operation.name} is a WebSocket, which needs ws: npm install ws`;
    throw new Error(message, { cause });
  });
  const host: SocketHost = { Server, settings, upgradableOf, open: new Map(), isClosing: false };
  return {
    upgrading(route) {
      const format = socketFormatOf(route.operation);
      return format ? socketRoute(route, format, host) : route;
    },
    close(graceMs) {
      host.isClosing = true;
      for (const channel of host.open.values()) channel.close(1001, "the server is closing");
      const cut = (): void => {
        for (const ws of host.open.keys()) ws.terminate();
      };
      startTimer(cut, graceMs)?.unref();
    },
  };
}
