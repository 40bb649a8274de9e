import type { Api } from "@endpoints-ts/core";
import { loadAllCode } from "@endpoints-ts/core/internal";
import { faultsOf, isEndpoint, type Operation, operationsOf } from "@endpoints-ts/core/interpreter";
import { compiledEngine } from "@endpoints-ts/schema/compiled";
import { locateSyntaxError, refusePrototypeKeys, sharedLimits } from "@endpoints-ts/wire";
import type { Handlers } from "./handlers.js";
import type { ServerConfig, ServerLimits } from "./limits.js";
import type { AnyMiddleware } from "./middleware.js";
import { type Binding, prepareRoute } from "./pipeline/route.js";
import { type Service, serviceOf } from "./service.js";
import type { AnySetup, GroupSetups, Setup, Verifiers } from "./setup.js";

const MIB = 1024 * 1024;
const DEFAULT_LIMITS = { ...sharedLimits, file: 100 * MIB, upload: 256 * MIB, parts: 1000 };
const SETTINGS = [
  "verifiers",
  "middleware",
  "groups",
  "onError",
  "deadline",
  "limits",
  "exposeErrors",
];

function bind(operation: Operation, setup: AnySetup, handlers: unknown): Binding | undefined {
  const middleware = [setup.middleware ?? []].flat();
  let { groups } = setup;
  let owner: unknown;
  let found = handlers;
  for (const key of operation.keys) {
    middleware.push(...[groups?.[key]?.middleware ?? []].flat());
    groups = groups?.[key]?.groups;
    owner = found;
    found = Object(owner)[key];
    if (found === Reflect.get(Object.prototype, key)) return undefined;
  }
  if (typeof found !== "function") return undefined;
  // Bound, so that the methods of a class instance can be handlers.
  return { operation, middleware, handler: found.bind(owner) };
}

function middlewareFaults(list: AnySetup["middleware"], where: string): string[] {
  if (!Array.isArray(list ?? [])) return [`${where} must be an array`];
  // Three parameters are the (req, res, next) of Express.
  return (list ?? []).flatMap((each, at) =>
    typeof each === "function" && each.length < 3
      ? []
      : `${where}[${at}] must be a function of (context, next) that returns the reply of next()`,
  );
}

/** Middleware under a misspelt key would guard nothing, in silence. */
function groupFaults(groups: AnySetup["groups"], api: Api, where: string): string[] {
  return Object.entries(groups ?? {}).flatMap(([key, group = {}]) => {
    const inner = isEndpoint(api) || !Object.hasOwn(api, key) ? undefined : api[key];
    if (inner === undefined) return `${where}.${key} is no part of the API`;
    if (Object.keys(group).some((name) => name !== "middleware" && name !== "groups")) {
      return `${where}.${key} takes only "middleware" and "groups"`;
    }
    return [
      ...middlewareFaults(group.middleware, `${where}.${key}.middleware`),
      ...groupFaults(group.groups, inner, `${where}.${key}.groups`),
    ];
  });
}

function setupFaults(setup: AnySetup, operations: readonly Operation[]): string[] {
  const unknown = Object.keys(setup)
    .filter((key) => !SETTINGS.includes(key))
    .map((key) =>
      operations.some(({ keys }) => keys[0] === key)
        ? `"${key}" is not a setting; the order is implement(api, setup, handlers)`
        : `"${key}" is not a setting; the settings are ${SETTINGS.join(", ")}`,
    );
  const limits = Object.entries(setup.limits ?? {})
    .filter(([name, value]) => !(name === "body" || name in DEFAULT_LIMITS) || !((value ?? 0) >= 0))
    .map(([name]) => `limits.${name} is not a known limit with a number from 0 up`);
  const verifiers = operations.flatMap(({ name, auth }) =>
    auth.flatMap((scheme) =>
      scheme.kind === "anonymous" ||
      (typeof setup.verifiers?.[scheme.name] === "function" &&
        setup.verifiers[scheme.name] !== Reflect.get(Object.prototype, scheme.name))
        ? []
        : `${name} has no verifier for the scheme "${scheme.name}"`,
    ),
  );
  return [...unknown, ...middlewareFaults(setup.middleware, "middleware"), ...limits, ...verifiers];
}

/** The kinds of a multiplexed URL share a route, and with it all that runs before the body is read. */
function groupByRoute(bindings: readonly Binding[], faults: string[]): [Binding, ...Binding[]][] {
  const routes = new Map<string, [Binding, ...Binding[]]>();
  for (const binding of bindings) {
    const { name, method, template, auth } = binding.operation;
    const siblings = routes.get(`${method} ${template}`);
    if (siblings === undefined) {
      routes.set(`${method} ${template}`, [binding]);
      continue;
    }
    const [first] = siblings;
    const isAlike =
      JSON.stringify(first.operation.auth) === JSON.stringify(auth) &&
      first.middleware.length === binding.middleware.length &&
      first.middleware.every((each, at) => each === binding.middleware[at]);
    if (!isAlike && binding.operation.endpoint.variant) {
      faults.push(`${first.operation.name} and ${name} share a URL but not auth and middleware`);
    }
    siblings.push(binding);
  }
  return [...routes.values()];
}

function configOf(limits: ServerLimits = {}): ServerConfig {
  const given = Object.entries(limits).filter(([, value]) => value !== undefined);
  return {
    engine: compiledEngine,
    limits: { ...DEFAULT_LIMITS, ...Object.fromEntries(given) },
    isServer: true,
    checkJson: refusePrototypeKeys,
    locateSyntaxError,
  };
}

/**
 * Joins an API to its handlers. A handler takes the request's slots, then a context.
 *
 * @example
 * const service = implement(api, { books: { show: (id) => shelf.find(id) } });
 */
export function implement<A extends Api>(api: A, handlers: NoInfer<Handlers<A>>): Service;
/**
 * Joins an API to its handlers, with a setup. The setup comes first because the handlers'
 * context takes its types from the verifiers and middleware.
 *
 * @example
 * const service = implement(api, { verifiers: { token: findUser } }, handlers);
 */
export function implement<
  A extends Api,
  V extends Verifiers<A>,
  M extends AnyMiddleware = never,
  G extends GroupSetups<A> = Record<never, never>,
>(
  api: A,
  setup: Setup<A, V, M, G> &
    NoInfer<object extends Verifiers<A> ? unknown : { verifiers: unknown }>,
  handlers: NoInfer<Handlers<A, { verifiers: V; middleware: M[]; groups: G }>>,
): Service;
export function implement(api: Api, ...rest: unknown[]): Service {
  loadAllCode();
  // The signatures above have checked both against the API; from here on they are plain data.
  const setup = (rest.length > 1 ? rest[0] : {}) as AnySetup;
  const operations = operationsOf(api);
  const faults = [
    ...faultsOf(operations),
    ...setupFaults(setup, operations),
    ...groupFaults(setup.groups, api, "groups"),
  ];
  const bindings = operations.flatMap((operation) => {
    const binding = bind(operation, setup, rest.at(-1));
    if (binding === undefined) faults.push(`${operation.name} has no handler`);
    return binding ?? [];
  });
  const groups = groupByRoute(bindings, faults);
  if (faults.length > 0)
    throw new TypeError(`This API cannot be served:\n- ${faults.join("\n- ")}`);
  const config = configOf(setup.limits);
  return serviceOf(
    operations,
    groups.map((group) => prepareRoute(group, setup, config)),
  );
}
