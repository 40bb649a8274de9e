import type { Api } from "@endpoints-ts/core";
import { faultsOf } from "@endpoints-ts/core/interpreter";
import type { Handlers } from "../handlers.js";
import { implement } from "../implement.js";
import { routesOf, type Service, serviceOf, setupOf } from "../service.js";
import type { AnySetup } from "../setup.js";
import { type Forward, forwarder } from "./forward.js";

export type { Forward };

/**
 * A service with further endpoints that call its own for their caller, as a batch endpoint does.
 * They share its verifiers, limits and outermost middleware. Guards run for each forwarded request.
 */
export function withGateway<A extends Api>(
  service: Service,
  api: A,
  handlers: (forward: Forward) => NoInfer<Handlers<A>>,
): Service {
  const routes = routesOf(service);
  const { guards: _guards, groups: _groups, deadline: _deadline, ...shared } = setupOf(service);
  // The service's verifiers are known only at run time, which is when `implement` checks them.
  const serve = implement as (api: Api, setup: AnySetup, handlers: unknown) => Service;
  const gateway = serve(api, shared, handlers(forwarder(routes)));
  const operations = [...service.operations, ...gateway.operations];
  const faults = faultsOf(operations);
  if (faults.length > 0)
    throw new TypeError(`This API cannot be served:\n- ${faults.join("\n- ")}`);
  return serviceOf(operations, [...routes, ...routesOf(gateway)], setupOf(service));
}
