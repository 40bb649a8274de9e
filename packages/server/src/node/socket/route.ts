import {
  type IncomingMessage,
  type OutgoingHttpHeaders,
  type ServerResponse,
  validateHeaderName,
  validateHeaderValue,
} from "node:http";
import type { SocketFormat } from "@endpoints-ts/core/internal";
import { type Channel, socketMessages, UnreadableError } from "@endpoints-ts/wire";
import type { WebSocket, WebSocketServer } from "ws";
import type { Exchange, HostReply } from "../../host/exchange.js";
import { Refusal } from "../../refusal.js";
import type { Route } from "../../service.js";
import { type Handshake, handshakeRefusal } from "./handshake.js";
import type { SocketSettings } from "./options.js";
import { runSession, type Session } from "./session.js";
import { PROTOCOL_HEADER, subprotocolNegotiator } from "./subprotocol.js";
import { type Upgrade, upgrades } from "./upgrades.js";

/** What a socket needs of its host's request and response. */
export interface Upgradable {
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
  readonly handshake: Handshake;
  /** Whether something else has answered. */
  isSent(): boolean;
  /** Joins an answer's headers to those that the host's app has set. */
  headersWith(answer: HostReply): OutgoingHttpHeaders;
  /** Tells the host that it must send nothing. */
  hijack(): void;
}

/** What the sockets of one mounted service share. */
export interface SocketHost {
  readonly Server: typeof WebSocketServer;
  readonly settings: SocketSettings;
  readonly upgradableOf: (exchange: Exchange) => Upgradable;
  readonly open: Map<WebSocket, Channel>;
  isClosing: boolean;
}

/** The headers of the handler and of hooks. `ws` writes them unchecked. */
function headerLines(headers: OutgoingHttpHeaders): string[] {
  return Object.entries(headers)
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

  const accept = (exchange: Exchange, answer: HostReply, upgrade: Upgrade): void => {
    const { request, response, headersWith, hijack } = host.upgradableOf(exchange);
    const { connection, head } = upgrade;
    const lines = headerLines(headersWith(answer));
    hijack();
    upgrade.release();
    // The response stands for the socket from here on: `context.signal` fires when it closes.
    const onEnd = (): void => void response.destroy().emit("close");
    const log = (error: unknown): void => exchange.log(error, route.operation.name);
    connection.once("close", onEnd);
    server.removeAllListeners("headers").once("headers", (own) => own.push(...lines));
    server.handleUpgrade(request, connection, head, (ws) => {
      connection.off("close", onEnd);
      ws.on("close", () => open.delete(ws));
      // The response's writer has checked that it is a function.
      const session = answer.session as Session;
      open.set(ws, runSession(session, { ws, connection, messages, settings, log, onEnd }));
    });
  };

  const chooseProtocol = subprotocolNegotiator(route.operation);

  /** Acts on a handler's 101, or gives the refusal that must take its place. */
  const switchProtocols = (exchange: Exchange, answer: HostReply): HostReply => {
    const { request, isSent } = host.upgradableOf(exchange);
    const upgrade = upgrades.get(request);
    if (!upgrade) return route.refuse(new Refusal(426, "expected a WebSocket handshake"));
    if (host.isClosing) {
      return route.refuse(new Refusal(503, "the server is closing", { code: "closing" }));
    }
    const chosen = answer.headers[PROTOCOL_HEADER]?.toString();
    const protocol = chooseProtocol(exchange.header(PROTOCOL_HEADER), chosen);
    if (protocol instanceof UnreadableError) return route.refuse(protocol);
    answer.headers[PROTOCOL_HEADER] = protocol;
    if (!isSent()) accept(exchange, answer, upgrade);
    return answer;
  };

  const serve = async (exchange: Exchange): Promise<HostReply> => {
    const { request, handshake } = host.upgradableOf(exchange);
    if (upgrades.has(request)) exchange.refusal = handshakeRefusal(handshake, settings);
    // A plain GET runs the handler too: that is how a browser learns why a handshake failed.
    let answer = await route.serve(exchange);
    if (answer.status === 101) answer = switchProtocols(exchange, answer);
    // HTTP/2 forbids the header.
    if (answer.status === 426 && request.httpVersionMajor === 1) {
      Object.assign(answer.headers, { upgrade: "websocket", "sec-websocket-version": "13" });
    }
    return answer;
  };
  return { ...route, serve };
}
