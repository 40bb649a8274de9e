import type { IncomingMessage, ServerResponse } from "node:http";
import type { Http2ServerRequest, Http2ServerResponse } from "node:http2";
import { type HostReply, logToConsole } from "../host/exchange.js";
import { type Match, methodNotAllowed, notFound, Router } from "../host/router.js";
import { givesStream, takesStream } from "../host/streaming.js";
import { Refusal } from "../refusal.js";
import { type Route, routesOf, type Service } from "../service.js";
import { NodeExchange } from "./exchange.js";
import type { NodeOptions } from "./options.js";
import { cut, drop } from "./response.js";
import { send } from "./send.js";
import { closeGraceOf, Shutdown } from "./shutdown.js";
import { pathFinder } from "./target.js";
import { withSockets } from "./with-sockets.js";

/** A request listener of Node, and middleware of Express, Connect and Nest. */
export interface NodeListener {
  (
    request: IncomingMessage | Http2ServerRequest,
    response: ServerResponse | Http2ServerResponse,
    next?: () => void,
  ): void;
  /**
   * Call it beside `server.close()`, which would otherwise wait for ever behind a stream or a
   * socket. Calls in flight finish, events are cut, and other streams get `closeGrace`.
   */
  close(): void;
}

/** Answers 500 in the place of an answer that could not be written, as with a malformed header. */
function sendFailure(exchange: NodeExchange, route: Route, error: unknown): void {
  const { request, response } = exchange;
  exchange.log(error, route.operation.name);
  try {
    if (response.headersSent) return void cut(response);
    // Node keeps what it had taken of the first answer's head.
    for (const name of response.getHeaderNames()) response.removeHeader(name);
    if (request.httpVersionMajor === 1) response.statusMessage = "";
    const refusal = new Refusal(500, "Internal Server Error", { code: "internal" });
    send(request, response, route.refuse(refusal));
  } catch {
    cut(response);
  }
}

/**
 * Serves a service on `node:http`, or as middleware of Express, Connect or Nest. What matches no
 * endpoint goes to `next` untouched, and is a 404 or 405 where there is none.
 *
 * @example
 * createServer(nodeListener(service)).listen(3000);
 * app.use("/api", nodeListener(service));
 */
export function nodeListener(service: Service, options: NodeOptions = {}): NodeListener {
  const { log = logToConsole } = options;
  const closeGrace = closeGraceOf(options);
  const shutdown = new Shutdown(closeGrace);
  const { routes, close: closeSockets } = withSockets(routesOf(service), options);
  const router = new Router(routes);
  const pathOf = pathFinder(options.basePath);
  /** The routes that stream, each with whether its response does. */
  const streaming = new Map(
    routes
      .filter(({ operation }) => takesStream(operation) || givesStream(operation))
      .map((route) => [route, givesStream(route.operation)]),
  );

  const deliver = (exchange: NodeExchange, route: Route, answer: HostReply): void => {
    const { request, response } = exchange;
    // A socket has taken the connection.
    if (response.statusCode === 101) return;
    exchange.isAnswered = !response.headersSent;
    shutdown.beforeSend(request, response, answer);
    try {
      send(request, response, answer);
    } catch (error) {
      drop(answer);
      sendFailure(exchange, route, error);
    }
  };

  const serve = (request: IncomingMessage, response: ServerResponse, match: Match): void => {
    const { route } = match;
    const exchange = new NodeExchange(request, response, match, log);
    const answersWithStream = streaming.get(route);
    if (answersWithStream !== undefined) shutdown.watch(request, response, answersWithStream);
    const answer = route.serve(exchange);
    if (answer instanceof Promise) {
      answer.then(
        (settled) => deliver(exchange, route, settled),
        (error) => sendFailure(exchange, route, error),
      );
    } else deliver(exchange, route, answer);
  };

  const unmatched = (method: string, path: string | undefined): HostReply => {
    const others = path === undefined ? new Map<string, Route>() : router.byMethod(path);
    const [other] = others.values();
    return other ? methodNotAllowed(other, method, others.keys()) : notFound(routes);
  };

  const listener = (
    request: IncomingMessage,
    response: ServerResponse,
    next?: () => void,
  ): void => {
    const { method = "GET" } = request;
    const path = pathOf(request);
    const match = path && router.find(method, path);
    if (match) serve(request, response, match);
    else if (next) next();
    else send(request, response, unmatched(method, path));
  };
  const close = (): void => {
    shutdown.begin();
    closeSockets(closeGrace);
  };
  // HTTP/2's request and response are made to stand in for those of HTTP/1.
  return Object.assign(listener, { close }) as NodeListener;
}
