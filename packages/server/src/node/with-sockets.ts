import type { Server } from "node:http";
import { ignore } from "@endpoints-ts/wire";
import { fieldOf } from "../field-of.js";
import { withoutQuery } from "../host/base-path.js";
import type { Exchange } from "../host/exchange.js";
import { Router } from "../host/router.js";
import type { Route } from "../service.js";
import type { NodeExchange } from "./exchange.js";
import type { NodeOptions } from "./options.js";
import { headersFor } from "./send.js";
import { settingsOf } from "./socket/options.js";
import type { Upgradable } from "./socket/route.js";
import { isSocket, loadSockets } from "./socket/serve.js";
import { listenForUpgrades } from "./socket/upgrades.js";
import { withoutOrigin } from "./target.js";

function upgradableOf(exchange: Exchange): Upgradable {
  // Only this host serves the routes that it has made.
  const { request, response } = exchange as NodeExchange;
  const { headers, socket } = request;
  // Express knows the protocol behind a proxy that it trusts.
  const protocol = fieldOf(request, "protocol") ?? ("encrypted" in socket ? "https" : "http");
  return {
    request,
    response,
    handshake: { headers, host: headers.host ?? "", protocol: `${protocol}` },
    isSent: () => response.headersSent,
    headersWith: (answer) => ({ ...response.getHeaders(), ...headersFor(response, answer) }),
    hijack() {
      response.statusCode = 101;
    },
  };
}

/** Sends handshakes through the server's own listener, so that middleware runs on them too. */
function takeUpgrades(server: Server, sockets: readonly Route[]): void {
  const router = new Router(sockets);
  // The app alone knows where the listener is mounted, so any end of the path may be ours.
  const isOurs = (url: string): boolean => {
    const path = withoutQuery(withoutOrigin(url));
    return [...path.matchAll(/\//g)].some(({ index }) => router.find("GET", path.slice(index)));
  };
  const listen = (): void =>
    listenForUpgrades(server, (...call) => server.emit("request", ...call), isOurs);
  if (server.listening) listen();
  else server.once("listening", listen);
}

/** The same routes, with those that are WebSockets ready to upgrade, and a way to close those. */
export function withSockets(
  routes: readonly Route[],
  { server, sockets: options }: NodeOptions,
): { routes: readonly Route[]; close(graceMs: number): void } {
  const first = routes.find(isSocket);
  if (first === undefined) return { routes, close() {} };
  if (typeof server?.listen !== "function" || typeof server === "function") {
    throw new TypeError(
      `${first.operation.name} is a WebSocket, and only a server hears of upgrades: ` +
        "give nodeListener the result of createServer, as { server }",
    );
  }
  const loading = loadSockets(first, settingsOf(options), upgradableOf);
  const failed = (error: unknown): void => void server.emit("error", error);
  loading.catch(failed);
  // An HTTP/2 server upgrades the HTTP/1.1 requests that it allows in the same way.
  takeUpgrades(server as Server, routes.filter(isSocket));

  const upgrading = (route: Route): Route => {
    let ready: Route | undefined;
    const serve: Route["serve"] = async (exchange) => {
      const sockets = await loading;
      ready ??= sockets.upgrading(route);
      return ready.serve(exchange);
    };
    return { ...route, serve };
  };
  return {
    routes: routes.map((route) => (isSocket(route) ? upgrading(route) : route)),
    close: (graceMs) => void loading.then((sockets) => sockets.close(graceMs), ignore),
  };
}
