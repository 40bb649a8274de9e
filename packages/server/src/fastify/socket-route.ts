import { validateHeaderName, validateHeaderValue } from "node:http";
import type { SocketFormat } from "@endpoints-ts/core/internal";
import { type Channel, socketMessages, UnreadableError } from "@endpoints-ts/wire";
import type { FastifyReply } from "fastify";
import type { WebSocket, WebSocketServer } from "ws";
import type { HostReply } from "../host/exchange.js";
import { handshakeRefusal } from "../node/socket/handshake.js";
import type { SocketSettings } from "../node/socket/options.js";
import { runSession, type Session } from "../node/socket/session.js";
import { PROTOCOL_HEADER, subprotocolChooser } from "../node/socket/subprotocol.js";
import { type Upgrade, upgrades } from "../node/socket/upgrades.js";
import { Refusal } from "../refusal.js";
import type { Route } from "../service.js";
import type { FastifyExchange } from "./exchange.js";

/** What the sockets of one mounted service share. */
export interface SocketHost {
  readonly Server: typeof WebSocketServer;
  readonly settings: SocketSettings;
  readonly open: Map<WebSocket, Channel>;
  isClosing: boolean;
}

/** The headers of the handler and of hooks. `ws` writes them unchecked. */
function headerLines(reply: FastifyReply, { headers }: HostReply): string[] {
  for (const name in headers) if (headers[name] !== undefined) reply.header(name, headers[name]);
  return Object.entries(reply.getHeaders())
    .filter(([name]) => !/^(connection|upgrade|content-length|transfer-encoding)$/.test(name))
    .flatMap(([name, value]) =>
      [value ?? []].flat().map((line) => {
        validateHeaderName(name);
        validateHeaderValue(name, `${line}`);
        return `${name}: ${line}`;
      }),
    );
}

/** A route that upgrades the connection when its handler returns a socket's function. */
export function socketRoute(route: Route, format: SocketFormat, host: SocketHost): Route {
  const { settings, open } = host;
  const messages = socketMessages(format.fromClient, format.fromServer, route.config);
  const server = new host.Server({
    noServer: true,
    clientTracking: false,
    autoPong: false,
    maxPayload: Math.min(messages.limit, 2 ** 31 - 1),
    // The agreed subprotocol goes out with the other headers.
    handleProtocols: () => false,
  });

  const accept = (exchange: FastifyExchange, answer: HostReply, upgrade: Upgrade): void => {
    const { reply } = exchange;
    const { connection, head } = upgrade;
    const lines = headerLines(reply, answer);
    reply.code(101).hijack();
    upgrade.release();
    // The response stands for the socket from here on: `context.signal` fires when it closes.
    const onEnd = (): void => void reply.raw.destroy().emit("close");
    const log = (error: unknown): void => exchange.log(error, route.operation.name);
    connection.once("close", onEnd);
    server.removeAllListeners("headers").once("headers", (own) => own.push(...lines));
    server.handleUpgrade(exchange.request.raw, connection, head, (ws) => {
      connection.off("close", onEnd);
      ws.on("close", () => open.delete(ws));
      // The response's writer has checked that it is a function.
      const session = answer.session as Session;
      open.set(ws, runSession(session, { ws, connection, messages, settings, log, onEnd }));
    });
  };

  const chooseProtocol = subprotocolChooser(route.operation);

  /** Acts on a handler's 101, or gives the refusal that must take its place. */
  const switchProtocols = (exchange: FastifyExchange, answer: HostReply): HostReply => {
    const upgrade = upgrades.get(exchange.request.raw);
    if (!upgrade) return route.refuse(new Refusal(426, "expected a WebSocket handshake"));
    if (host.isClosing) {
      return route.refuse(new Refusal(503, "the server is closing", { code: "closing" }));
    }
    const chosen = answer.headers[PROTOCOL_HEADER]?.toString();
    const protocol = chooseProtocol(exchange.header(PROTOCOL_HEADER), chosen);
    if (protocol instanceof UnreadableError) return route.refuse(protocol);
    answer.headers[PROTOCOL_HEADER] = protocol;
    if (!exchange.reply.sent) accept(exchange, answer, upgrade);
    return answer;
  };

  const serve = async (exchange: FastifyExchange): Promise<HostReply> => {
    const { request } = exchange;
    if (upgrades.has(request.raw)) exchange.refusal = handshakeRefusal(request, settings);
    // A plain GET runs the handler too: that is how a browser learns why a handshake failed.
    let answer = await route.serve(exchange);
    if (answer.status === 101) answer = switchProtocols(exchange, answer);
    // HTTP/2 forbids the header.
    if (answer.status === 426 && exchange.request.raw.httpVersionMajor === 1) {
      Object.assign(answer.headers, { upgrade: "websocket", "sec-websocket-version": "13" });
    }
    return answer;
  };
  // Only the Fastify host mounts this route, and it passes its own exchange.
  return { ...route, serve: (exchange) => serve(exchange as FastifyExchange) };
}
