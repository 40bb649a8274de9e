import type { Api } from "@endpoints-ts/core";
import { loadAllCode } from "@endpoints-ts/core/internal";
import { faultsOf, operationsOf } from "@endpoints-ts/core/interpreter";
import { supportEveryLibrary } from "@endpoints-ts/schema/internal";
import type { Guards } from "./guard.js";
import type { Handlers } from "./handlers.js";
import { configOf } from "./limits.js";
import type { AnyMiddleware } from "./middleware.js";
import { type Binding, bind } from "./pipeline/binding.js";
import { prepareRoute } from "./pipeline/route.js";
import { type Service, serviceOf } from "./service.js";
import type { AnySetup, GroupSetups, PendingVerifiers, Setup, Verifiers } from "./setup.js";
import { setupFaults, sharedRouteFaults } from "./setup-faults.js";

/** The variants of a multiplexed URL share a route. */
function groupByRoute(bindings: readonly Binding[]): [Binding, ...Binding[]][] {
  const routes = new Map<string, [Binding, ...Binding[]]>();
  for (const binding of bindings) {
    const key = `${binding.operation.method} ${binding.operation.template}`;
    const earlier = routes.get(key);
    routes.set(key, earlier ? [...earlier, binding] : [binding]);
  }
  return [...routes.values()];
}

/**
 * Joins an API to its handlers. A handler takes the request's slots, then a context.
 *
 * @example
 * const service = implement(api, { books: { show: ({ id }) => shelf.find(id) } });
 */
export function implement<A extends Api>(api: A, handlers: NoInfer<Handlers<A>>): Service;
/**
 * Joins an API to its handlers, with a setup. The setup comes first because the handlers'
 * context takes its types from the verifiers, middleware and guards.
 *
 * @example
 * const service = implement(api, { verifiers: { token: findUser } }, handlers);
 */
export function implement<
  A extends Api,
  V extends Verifiers<A> = PendingVerifiers<A>,
  M extends AnyMiddleware = never,
  G extends GroupSetups<A> = Record<never, never>,
  Gs extends Guards = Guards,
>(
  api: A,
  setup: Setup<A, V, M, G, Gs> &
    NoInfer<object extends Verifiers<A> ? unknown : { verifiers: unknown }>,
  handlers: NoInfer<Handlers<A, { verifiers: V; middleware: M[]; groups: G; guards: Gs }>>,
): Service;
export function implement(api: Api, ...rest: unknown[]): Service {
  loadAllCode();
  supportEveryLibrary();
  // The signatures above have checked both against the API; from here on they are plain data.
  const setup = (rest.length > 1 ? rest[0] : {}) as AnySetup;
  const operations = operationsOf(api);
  const faults = [...faultsOf(operations), ...setupFaults(setup, api, operations)];
  const bindings = operations.flatMap((operation) => {
    const binding = bind(operation, setup, rest.at(-1));
    if (binding === undefined) faults.push(`${operation.name} has no handler`);
    return binding ?? [];
  });
  const groups = groupByRoute(bindings);
  faults.push(...groups.flatMap(sharedRouteFaults));
  if (faults.length > 0)
    throw new TypeError(`This API cannot be served:\n- ${faults.join("\n- ")}`);
  const config = configOf(setup.limits);
  return serviceOf(
    operations,
    groups.map((group) => prepareRoute(group, setup, config)),
    setup,
  );
}
