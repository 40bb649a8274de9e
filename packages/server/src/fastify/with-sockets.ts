import { socketFormatOf } from "@endpoints-ts/core/internal";
import { startTimer } from "@endpoints-ts/wire";
import type { FastifyInstance } from "fastify";
import { type SocketOptions, settingsOf } from "../node/socket/options.js";
import { listenForUpgrades } from "../node/socket/upgrades.js";
import type { Route } from "../service.js";
import { routesAt } from "./mounts.js";
import { type SocketHost, socketRoute } from "./socket-route.js";

/** The same routes, with those that are WebSockets ready to upgrade. Only they need `ws`. */
export async function withSockets(
  app: FastifyInstance,
  routes: readonly Route[],
  options: SocketOptions | undefined,
  closeGrace: number,
): Promise<readonly Route[]> {
  const first = routes.find(({ operation }) => socketFormatOf(operation));
  if (first === undefined) return routes;
  const settings = settingsOf(options);
  const { WebSocketServer } = await import("ws").catch((cause) => {
    const message = `${first.operation.name} is a WebSocket, which needs ws: npm install ws`;
    throw new Error(message, { cause });
  });
  const host: SocketHost = { Server: WebSocketServer, settings, open: new Map(), isClosing: false };

  const isOurs = (url: string): boolean =>
    routesAt({ url, server: app }).some(([, { operation }]) => socketFormatOf(operation));
  app.addHook("onReady", async () => listenForUpgrades(app, isOurs));
  app.addHook("preClose", async () => {
    host.isClosing = true;
    for (const channel of host.open.values()) channel.close(1001, "the server is closing");
    const cut = (): void => {
      for (const ws of host.open.keys()) ws.terminate();
    };
    startTimer(cut, closeGrace)?.unref();
  });

  return routes.map((route) => {
    const format = socketFormatOf(route.operation);
    return format ? socketRoute(route, format, host) : route;
  });
}
