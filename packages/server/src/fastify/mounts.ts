import type { FastifyInstance, FastifyRequest, HTTPMethods } from "fastify";
import { methodNotAllowed, Router } from "../host/router.js";
import type { Route } from "../service.js";
import { routerOptionsOf, spellingsOf } from "./router-options.js";
import { send } from "./send.js";

/** Gives a mounted service's route for each method that has one for a path. */
type Mount = (path: string) => Map<string, Route>;

const mountsByApp = new WeakMap<FastifyInstance, Mount[]>();

/** Each plugin's instance inherits from its parent's. */
function rootOf(app: FastifyInstance): FastifyInstance {
  const parent = Object.getPrototypeOf(app);
  return parent === Object.prototype || parent === null ? app : rootOf(parent);
}

/** The routes, of all the services on an app, that have this request's path. */
export function routesAt(
  request: Pick<FastifyRequest, "url" | "server">,
): [method: string, route: Route][] {
  const mounts = mountsByApp.get(rootOf(request.server)) ?? [];
  return spellingsOf(request.url, routerOptionsOf(request.server)).flatMap((path) =>
    mounts.flatMap((mount) => [...mount(path)]),
  );
}

/**
 * Answers 405 only for a request that the app has no route for. Routes of our own for the other
 * methods would take those methods from the app, from a second service and from CORS.
 */
function answerWrongMethods(root: FastifyInstance): void {
  root.addHook("preParsing", (request, reply, _payload, done) => {
    const ours = request.is404 ? routesAt(request) : undefined;
    if (!ours?.length) return done();
    const constraints = { host: request.headers.host, version: request.headers["accept-version"] };
    // Fastify's types ask for a whole route here, where it reads only these three.
    const isRouted = (method: string): boolean =>
      root.findRoute({ method: method as HTTPMethods, url: request.url, constraints } as never) !==
      null;
    const allowed = root.supportedMethods.filter(isRouted);
    const other = ours.find(([method]) => allowed.includes(method));
    if (other === undefined || ours.some(([method]) => method === request.method)) return done();
    send(reply, methodNotAllowed(other[1], request.method, allowed));
  });
}

/** Makes a service known to the answers that no single route can give. */
export function addMount(app: FastifyInstance, routes: readonly Route[]): void {
  const root = rootOf(app);
  const mounts = mountsByApp.get(root) ?? [];
  if (mounts.length === 0) answerWrongMethods(root);
  mountsByApp.set(root, mounts);
  const { ignoreCase } = routerOptionsOf(app);
  const fold = (text: string): string => (ignoreCase ? text.toLowerCase() : text);
  const prefix = fold(app.prefix).split("/").filter(Boolean);
  let router: Router | undefined;
  mounts.push((path) => {
    const pieces = fold(path).split("/").slice(1);
    const isUnder = prefix.every(
      (own, at) => own === pieces[at] || (own.includes(":") && pieces[at]),
    );
    if (!isUnder) return new Map();
    router ??= new Router(routes, fold);
    return router.byMethod(`/${pieces.slice(prefix.length).join("/")}`);
  });
}
