import type { Operation } from "@endpoints-ts/core/interpreter";
import type { Exchange, HostReply } from "./host/exchange.js";
import type { ServerConfig } from "./limits.js";
import type { Refuse } from "./pipeline/refusal-reply.js";
import type { AnySetup } from "./setup.js";

/** One method and path, ready to serve. It never throws and never rejects. */
export interface Route {
  /** For a multiplexed URL, its first kind. */
  readonly operation: Operation;
  /** What a host reads and writes a socket's messages with. */
  readonly config: ServerConfig;
  readonly serve: (exchange: Exchange) => HostReply | Promise<HostReply>;
  /** Words a refusal in this route's error format, running none of its code. */
  readonly refuse: Refuse;
}

/** An API with its handlers, ready for `fastifyRoutes`, `nodeListener` or `webHandler`. */
export interface Service {
  readonly kind: "service";
  readonly operations: readonly Operation[];
}

interface ServiceWithRoutes extends Service {
  readonly routes: readonly Route[];
  readonly setup: AnySetup;
}

export function serviceOf(
  operations: readonly Operation[],
  routes: readonly Route[],
  setup: AnySetup,
): Service {
  const service: ServiceWithRoutes = { kind: "service", operations, routes, setup };
  return Object.freeze(service);
}

export function routesOf(service: Service): readonly Route[] {
  if (service?.kind !== "service") {
    throw new TypeError("A host needs a service: the result of implement(api, handlers)");
  }
  // Routes are left out of the public type, so that they are no promise to users.
  return (service as ServiceWithRoutes).routes;
}

export const setupOf = (service: Service): AnySetup => (service as ServiceWithRoutes).setup;
