import type { Readable } from "node:stream";
import {
  alternativesOf,
  bodyFormatsOf,
  type EntityFormat,
  entityOf,
  type Operation,
} from "@endpoints-ts/core/interpreter";
import { UnreadableError } from "@endpoints-ts/wire";
import type {
  FastifyInstance,
  FastifyReply,
  HTTPMethods,
  preParsingHookHandler,
  RouteShorthandOptions,
} from "fastify";
import type { HostReply } from "../exchange.js";
import { type Route, routesOf, type Service } from "../service.js";
import { FastifyExchange, replacedPayloads } from "./exchange.js";
import { addMount } from "./mounts.js";
import { routePathOf } from "./route-path.js";
import { send } from "./send.js";
import { Shutdown } from "./shutdown.js";
import type { SocketOptions } from "./socket/options.js";
import { withSockets } from "./socket/with-sockets.js";

/** Settings of `fastifyRoutes`. */
export interface FastifyRoutesOptions {
  /** Fastify's own options for an endpoint's route: hooks, constraints, `config`, `bodyLimit`. */
  readonly route?: (operation: Operation) => RouteShorthandOptions | undefined;
  /** Milliseconds that a stream or a socket gets to finish after `app.close()`. Default: 2,000. */
  readonly closeGrace?: number;
  /** The origins, timeouts and buffers of the service's WebSockets. */
  readonly sockets?: SocketOptions;
}

const CLOSE_GRACE_MS = 2000;

type Serve = (reply: FastifyReply, refusal?: UnreadableError) => void;

const responseFormatsOf = ({ endpoint }: Operation): EntityFormat[] =>
  alternativesOf(endpoint.response.node).flatMap(({ parts }) => bodyFormatsOf(parts));

const isStreamed = (format: EntityFormat): boolean =>
  format.kind === "stream" ||
  format.kind === "raw" ||
  (format.kind === "multipart" && format.streamed);

const hasItems = (format: EntityFormat): boolean =>
  format.kind === "stream" && format.framing.name !== "bytes";

function server(route: Route, shutdown: Shutdown): { url: string; serve: Serve } {
  const answersWithStream = responseFormatsOf(route.operation).some(isStreamed);
  const streams =
    answersWithStream || bodyFormatsOf(route.operation.endpoint.request.parts).some(isStreamed);
  const deliver = (exchange: FastifyExchange, answer: HostReply): void => {
    exchange.isAnswered = true;
    shutdown.beforeSend(exchange.reply);
    send(exchange.reply, answer);
  };
  const { url, segmentsOf } = routePathOf(route.operation);
  let bodyLimit: number | undefined;
  const serve: Serve = (reply, refusal) => {
    const segments = segmentsOf(reply.request);
    if (segments === undefined) return reply.callNotFound();
    // Read late because `onRoute` hooks may change it, and once because the getter builds an object.
    bodyLimit ??= reply.request.routeOptions.bodyLimit;
    const exchange = new FastifyExchange(reply, segments, bodyLimit);
    exchange.refusal = refusal;
    if (streams) shutdown.watch(reply, answersWithStream);
    const answer = route.serve(exchange);
    if (!(answer instanceof Promise)) return deliver(exchange, answer);
    void answer.then((settled) => {
      try {
        deliver(exchange, settled);
      } catch (error) {
        reply.send(error);
      }
    });
  };
  return { url, serve };
}

/** Fastify refuses these before any parser runs, in a format that is not the API's. */
const CONTENT_TYPE_ERRORS = [
  "FST_ERR_CTP_INVALID_MEDIA_TYPE",
  "FST_ERR_ROUTE_MISSING_CONTENT_TYPE",
];

/** An endpoint with no body has no 415, so a label that Fastify would refuse is taken off. */
const dropMalformedType: preParsingHookHandler = ({ raw: { headers } }, _reply, _payload, done) => {
  const type = headers["content-type"];
  if (type !== undefined && !/^[\w!#$%&'*+.^`|~-]+\/[\w!#$%&'*+.^`|~-]+\s*(;|$)/.test(type)) {
    delete headers["content-type"];
  }
  done();
};

/** Fastify looks at the `Content-Type` of any method but these two. */
const ignoresBody = ({ method, endpoint }: Operation): boolean =>
  method !== "GET" && method !== "HEAD" && !entityOf(endpoint.request.parts);

function mount(
  app: FastifyInstance,
  routes: readonly Route[],
  options: FastifyRoutesOptions,
): void {
  // The pipeline reads bodies itself, after credentials. Parsers are scoped to this plugin.
  app.removeAllContentTypeParsers();
  // JSON is named as well because Fastify caches the way to a named parser, but not to a catch-all.
  for (const type of ["application/json", "*"]) {
    app.addContentTypeParser(type, (request, payload: Readable, done) => {
      if (payload !== request.raw) replacedPayloads.set(request, payload);
      done(null);
    });
  }

  const servers = new Map<unknown, Serve>();
  app.setErrorHandler((error, request, reply) => {
    const serve = servers.get(Reflect.get(request.routeOptions.config, "operation"));
    if (!serve || !CONTENT_TYPE_ERRORS.includes(Object(error).code)) throw error;
    const message = "expected a media type, such as application/json";
    serve(
      reply,
      new UnreadableError(415, [
        { place: "header", path: ["content-type"], code: "media_type", message },
      ]),
    );
  });

  const shutdown = new Shutdown(app, options.closeGrace ?? CLOSE_GRACE_MS);

  // A described HEAD goes first, so that Fastify does not derive one from the GET.
  const isHead = ({ operation }: Route): number => Number(operation.method === "HEAD");
  for (const route of [...routes].sort((a, b) => isHead(b) - isHead(a))) {
    const { operation } = route;
    const { url, serve } = server(route, shutdown);
    const own = options.route?.(operation);
    if (!app.supportedMethods.includes(operation.method)) {
      app.addHttpMethod(operation.method, { hasBody: true });
    }
    servers.set(operation, serve);
    app.route({
      exposeHeadRoute: true,
      // @fastify/compress would hold items back until its buffer was full.
      ...(responseFormatsOf(operation).some(hasItems) && { compress: false }),
      ...own,
      ...(ignoresBody(operation) && {
        preParsing: [dropMalformedType, own?.preParsing ?? []].flat(),
      }),
      // Not a literal, which would stop checking once a plugin has added to the type of `config`.
      config: Object.assign({}, own?.config, { operation }),
      method: operation.method as HTTPMethods,
      url,
      handler: (_, reply) => void serve(reply),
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
  const { sockets, closeGrace = CLOSE_GRACE_MS } = options;
  return async (app) => mount(app, await withSockets(app, routes, sockets, closeGrace), options);
}
