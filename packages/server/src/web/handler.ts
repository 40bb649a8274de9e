import { isBodilessStatus, socketFormatOf } from "@endpoints-ts/core/internal";
import {
  type ClosableStream,
  headerLinesOf,
  isClosableStream,
  isSteering,
  toReadableStream,
} from "@endpoints-ts/wire";
import { underBase, withoutQuery } from "../host/base-path.js";
import { type HostReply, type Log, logToConsole } from "../host/exchange.js";
import { methodNotAllowed, notFound, Router } from "../host/router.js";
import { type Route, routesOf, type Service } from "../service.js";
import { WebExchange } from "./exchange.js";

/** Settings of `webHandler`. */
export interface WebOptions {
  /** The path that the API is served under, such as `"/api"`. */
  readonly basePath?: string;
  /** Answers a request whose path matches no endpoint. Without it, that is a 404. */
  readonly fallback?: (request: Request) => Response | Promise<Response>;
  /** Gets each unexpected error, with its endpoint's name. Defaults to `console.error`. */
  readonly log?: (error: unknown, operation: string) => void;
}

const tick = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 5));

/**
 * Hosts drop the items that they have yet to send when a stream fails, and Hono's Node adapter
 * takes a failure within its first timer tick for a clean end. So a failure waits a little.
 */
function failingLate(stream: ClosableStream): ClosableStream {
  const late = async (error: unknown): Promise<never> => {
    await tick().then(tick);
    throw new Error("The stream failed", { cause: error });
  };
  const delayed: ClosableStream = {
    next: () => stream.next().catch(late),
    return: () => stream.return(),
    [Symbol.asyncIterator]: () => delayed,
  };
  return delayed;
}

export function toResponse({ status, headers, body }: HostReply, method: string): Response {
  if (method === "HEAD" && body !== undefined && !isClosableStream(body)) {
    headers["content-length"] = String(new Blob([body as BlobPart]).size);
  }
  // Adapters write a plain record directly, where a list of lines costs them a `Headers`.
  const isRecord = Object.values(headers).every((value) => typeof value === "string");
  const init = {
    status,
    headers: isRecord ? (headers as Record<string, string>) : headerLinesOf(headers),
  };
  const isBodiless = method === "HEAD" || isBodilessStatus(status);
  if (isBodiless || body === undefined) return new Response(null, init);
  // The platform's types exclude shared memory, which a body never is.
  return new Response(
    isClosableStream(body) ? toReadableStream(failingLate(body)) : (body as BodyInit),
    init,
  );
}

function refuseUnservable(routes: readonly Route[]): void {
  const faults = routes.flatMap(({ operation }) => {
    const { name, method } = operation;
    if (/^(CONNECT|TRACE|TRACK)$/.test(method))
      return `${name} uses ${method}, which a Request cannot`;
    return socketFormatOf(operation)
      ? `${name} is a WebSocket, which has no standard upgrade; use fastifyRoutes or nodeListener`
      : [];
  });
  if (faults.length > 0)
    throw new TypeError(`webHandler cannot serve this API:\n- ${faults.join("\n- ")}`);
}

/**
 * Serves a service as a standard fetch handler, for Hono, Next.js, Bun, Deno or workerd.
 *
 * @example
 * export default { fetch: webHandler(service, { basePath: "/api" }) };
 */
export function webHandler(
  service: Service,
  options: WebOptions = {},
): (request: Request) => Promise<Response> {
  return webHandlerAs(undefined, service, options);
}

/** A page rendered on the server makes a handler for each visitor, so the router is kept. */
const routers = new WeakMap<readonly Route[], Router>();

function routerOf(routes: readonly Route[]): Router {
  const known = routers.get(routes);
  if (known) return known;
  refuseUnservable(routes);
  const router = new Router(routes);
  routers.set(routes, router);
  return router;
}

/** A `webHandler` whose every call is by `principal`, unless that is `undefined`. */
export function webHandlerAs(
  principal: unknown,
  service: Service,
  options: WebOptions,
): (request: Request) => Promise<Response> {
  const routes = routesOf(service);
  const router = routerOf(routes);
  const { fallback, log: logError = logToConsole } = options;
  const log: Log = (error, operation) => isSteering(error) || logError(error, operation);
  const pathUnderBase = underBase(options.basePath);

  const unmatched = (request: Request, path: string | undefined): Response | Promise<Response> => {
    const { method } = request;
    const others = path === undefined ? new Map<string, Route>() : router.byMethod(path);
    const [other] = others.values();
    // A CORS preflight is for whatever surrounds this handler to answer.
    if (fallback && (!other || method === "OPTIONS")) return fallback(request);
    if (other) return toResponse(methodNotAllowed(other, method, others.keys()), method);
    return toResponse(notFound(routes), method);
  };

  return async (request) => {
    // A Request's URL is already normalised, so cutting it is enough, and far cheaper than parsing.
    const absolute = request.url;
    const fragment = absolute.indexOf("#");
    const start = absolute.indexOf("/", absolute.indexOf("//") + 2);
    const url = absolute.slice(start, fragment < 0 ? undefined : fragment);
    const path = pathUnderBase(withoutQuery(url));
    const match = path && router.find(request.method, path);
    if (!match) return unmatched(request, path);
    const exchange = new WebExchange(request, url, match.segments, log);
    exchange.principal = principal;
    const pending = match.route.serve(exchange);
    const reply = pending instanceof Promise ? await pending : pending;
    // Next.js waits around this handler for what its `redirect()` and `cookies()` throw.
    if (isSteering(reply.error)) throw reply.error;
    return toResponse(reply, request.method);
  };
}
