import { type Operation, schemesIn } from "@endpoints-ts/core/interpreter";
import type {
  FastifyInstance,
  HTTPMethods,
  preParsingHookHandler,
  RouteHandlerMethod,
  RouteShorthandOptions,
} from "fastify";
import { fieldOf } from "../field-of.js";
import type { HostReply } from "../host/exchange.js";
import { givesItems, givesStream, takesStream } from "../host/streaming.js";
import { drop } from "../node/response.js";
import { closeGraceOf, Shutdown } from "../node/shutdown.js";
import type { SocketOptions } from "../node/socket/options.js";
import { isSignature } from "../pipeline/credentials.js";
import { type Route, routesOf, type Service } from "../service.js";
import { routeErrorHandler, sendThroughErrorHooks } from "./errors.js";
import { FastifyExchange } from "./exchange.js";
import { addMount } from "./mounts.js";
import { leaveBodiesUnparsed, payloadHook } from "./payload.js";
import { routePathOf } from "./route-path.js";
import { routerOptionsOf, withQueryMark } from "./router-options.js";
import { prepareReply } from "./send.js";
import { tapHook } from "./tap.js";
import { withSockets } from "./with-sockets.js";

/** Settings of `fastifyRoutes`. */
export interface FastifyRoutesOptions {
  /** Fastify's own options for an endpoint's route: hooks, constraints, `config`, `bodyLimit`. */
  readonly route?: (operation: Operation) => RouteShorthandOptions | undefined;
  /**
   * Sets `request.body` for hooks that need it, such as a CSRF check, to the JSON, form or text
   * as it came. The body is then read before credentials are checked. Default: `false`.
   */
  readonly parseBody?: boolean | ((operation: Operation) => boolean);
  /** Milliseconds that a stream or a socket gets to finish after `app.close()`. Default: 2,000. */
  readonly closeGrace?: number;
  /** The origins, timeouts and buffers of the service's WebSockets. */
  readonly sockets?: SocketOptions;
}

function handlerOf(route: Route, app: FastifyInstance, shutdown: Shutdown): RouteHandlerMethod {
  const answersWithStream = givesStream(route.operation);
  const streams = answersWithStream || takesStream(route.operation);
  const { segmentsOf } = routePathOf(route.operation);
  const { useSemicolonDelimiter } = routerOptionsOf(app);
  let bodyLimit: number | undefined;

  /** Gives what the handler of a plain route would return, or throws what it would throw. */
  const deliver = (exchange: FastifyExchange, answer: HostReply): unknown => {
    const { reply } = exchange;
    exchange.isAnswered = true;
    if (reply.sent) return drop(answer);
    shutdown.beforeSend(reply.request.raw, reply.raw, answer);
    return "error" in answer ? sendThroughErrorHooks(reply, answer) : prepareReply(reply, answer);
  };

  return (request, reply) => {
    const url = useSemicolonDelimiter ? withQueryMark(request.url) : request.url;
    const segments = segmentsOf(request, url);
    if (segments === undefined) return void reply.callNotFound();
    // Read late because `onRoute` hooks may change it, and once because the getter builds an object.
    bodyLimit ??= request.routeOptions.bodyLimit;
    const exchange = new FastifyExchange(reply, segments, bodyLimit, url);
    if (streams) shutdown.watch(request.raw, reply.raw, answersWithStream);
    const answer = route.serve(exchange);
    if (answer instanceof Promise) return answer.then((settled) => deliver(exchange, settled));
    const payload = deliver(exchange, answer);
    // From a synchronous handler, Fastify takes `undefined` for an answer that is yet to come.
    if (payload === undefined && !reply.sent) reply.send();
    return payload;
  };
}

const isSigned = ({ auth }: Operation): boolean => auth.flatMap(schemesIn).some(isSignature);

/** Fastify looks for a body on any method but these. */
const BODILESS_METHODS = ["GET", "HEAD", "TRACE"];

function mount(
  app: FastifyInstance,
  routes: readonly Route[],
  options: FastifyRoutesOptions,
): void {
  const { parseBody = false } = options;
  const shutdown = new Shutdown(closeGraceOf(options));
  app.addHook("preClose", async () => shutdown.begin());
  leaveBodiesUnparsed(app);

  // Plugins add their hooks to a route in `onRoute`, and ours must come after them all.
  const payloadHooks = new Map<unknown, preParsingHookHandler>();
  app.addHook("onRoute", (route) => {
    const hook = payloadHooks.get(fieldOf(route.config, "operation"));
    if (hook) route.preParsing = [route.preParsing ?? [], hook].flat();
  });

  // A described HEAD goes first, so that Fastify does not derive one from the GET.
  const isHead = ({ operation }: Route): number => Number(operation.method === "HEAD");
  for (const route of [...routes].sort((a, b) => isHead(b) - isHead(a))) {
    const { operation } = route;
    const own = options.route?.(operation);
    if (!app.supportedMethods.includes(operation.method)) {
      app.addHttpMethod(operation.method, { hasBody: true });
    }
    if (!BODILESS_METHODS.includes(operation.method)) {
      const isParsed = typeof parseBody === "function" ? parseBody(operation) : parseBody;
      const settings = { isParsed, isStreamed: takesStream(operation) };
      payloadHooks.set(operation, payloadHook(route, settings));
    }
    app.route({
      exposeHeadRoute: true,
      // @fastify/compress would hold items back until its buffer was full.
      ...(givesItems(operation) && { compress: false }),
      ...own,
      ...(isSigned(operation) && { onRequest: [tapHook(route), own?.onRequest ?? []].flat() }),
      errorHandler: routeErrorHandler(own?.errorHandler),
      // Not a literal, which would stop checking once a plugin has added to the type of `config`.
      config: Object.assign({}, own?.config, { operation }),
      method: operation.method as HTTPMethods,
      url: routePathOf(operation).url,
      handler: handlerOf(route, app, shutdown),
    });
  }
  addMount(app, routes);
}

/**
 * A Fastify plugin with a real route for each endpoint of a service.
 *
 * @example
 * await app.register(fastifyRoutes(service), { prefix: "/v1" });
 */
export function fastifyRoutes(
  service: Service,
  options: FastifyRoutesOptions = {},
): (app: FastifyInstance) => Promise<void> {
  const routes = routesOf(service);
  const { sockets } = options;
  const closeGrace = closeGraceOf(options);
  return async (app) => mount(app, await withSockets(app, routes, sockets, closeGrace), options);
}
