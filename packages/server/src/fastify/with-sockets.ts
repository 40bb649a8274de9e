import type { OutgoingHttpHeaders } from "node:http";
import type { FastifyInstance } from "fastify";
import type { Exchange } from "../host/exchange.js";
import { type SocketOptions, settingsOf } from "../node/socket/options.js";
import type { Upgradable } from "../node/socket/route.js";
import { isSocket, loadSockets } from "../node/socket/serve.js";
import { listenForUpgrades } from "../node/socket/upgrades.js";
import type { Route } from "../service.js";
import type { FastifyExchange } from "./exchange.js";
import { routesAt } from "./mounts.js";

function upgradableOf(exchange: Exchange): Upgradable {
  // Only this host serves the routes that it has made.
  const { request, reply } = exchange as FastifyExchange;
  return {
    request: request.raw,
    response: reply.raw,
    handshake: request,
    isSent: () => reply.sent,
    headersWith({ headers }) {
      for (const name in headers)
        if (headers[name] !== undefined) reply.header(name, headers[name]);
      return reply.getHeaders() as OutgoingHttpHeaders;
    },
    hijack: () => void reply.code(101).hijack(),
  };
}

/** The same routes, with those that are WebSockets ready to upgrade. */
export async function withSockets(
  app: FastifyInstance,
  routes: readonly Route[],
  options: SocketOptions | undefined,
  closeGrace: number,
): Promise<readonly Route[]> {
  const first = routes.find(isSocket);
  if (first === undefined) return routes;
  const sockets = await loadSockets(first, settingsOf(options), upgradableOf);
  const isOurs = (url: string): boolean =>
    routesAt({ url, server: app }).some(([, route]) => isSocket(route));
  app.addHook("onReady", async () => listenForUpgrades(app.server, app.routing, isOurs));
  app.addHook("preClose", async () => sockets.close(closeGrace));
  return routes.map(sockets.upgrading);
}
