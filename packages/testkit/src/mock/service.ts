import type { AnyEndpoint, Api } from "@endpoints-ts/core";
import {
  isEndpoint,
  mapEndpoints,
  type Operation,
  operationOf,
  operationsOf,
  schemesIn,
} from "@endpoints-ts/core/interpreter";
import { type Handler, implement, type Service, type Verifiers } from "@endpoints-ts/server";
import { fieldOf } from "../fields.js";
import type { Supply } from "../options.js";
import { Source } from "../samples/source.js";
import { mockHandler } from "./answer.js";

/** Who a mock takes any credential to be, where the scheme has no verifier of yours. */
export interface MockPrincipal {
  readonly credential: unknown;
  /** Every scope that the API asks for. */
  readonly scopes: readonly string[];
}

/** Real handlers for some endpoints, in the API's shape. `V` is the type of your verifiers. */
export type MockHandlers<A, V = unknown> = SomeHandlers<A, MockSetup<A, V>>;

type SomeHandlers<A, Setup> = A extends AnyEndpoint
  ? Handler<A, Setup>
  : { readonly [K in keyof A]?: SomeHandlers<A[K], Setup> };

interface MockSetup<A, V> {
  readonly verifiers: {
    [Name in keyof Verifiers<A>]: V extends Record<Name, infer Own> ? Own : () => MockPrincipal;
  };
}

/** How a mock answers. */
export interface MockOptions<A, V = Partial<Verifiers<A>>> {
  /** Another seed gives other data. Default: 0. */
  readonly seed?: number | undefined;
  readonly supplies?: readonly Supply[] | undefined;
  /** A scheme without one accepts any credential. */
  readonly verifiers?: V;
}

/** A handler under a misspelt key would be ignored, in silence. */
function strayKeys(api: Api, handlers: unknown, where: string): string[] {
  if (handlers === undefined) return [];
  if (isEndpoint(api)) return typeof handlers === "function" ? [] : [`${where} is not a function`];
  if (typeof handlers !== "object") return [`${where} is not an object of handlers`];
  // The other fields of a class instance are its own business.
  if (Object.getPrototypeOf(handlers ?? {}) !== Object.prototype) return [];
  return Object.entries(handlers ?? {}).flatMap(([key, inner]) => {
    const part = Object.hasOwn(api, key) ? api[key] : undefined;
    return part
      ? strayKeys(part, inner, `${where}.${key}`)
      : `${where}.${key} is no part of the API`;
  });
}

function handlerAt(handlers: unknown, keys: readonly string[]): unknown {
  let owner: unknown;
  let found = handlers;
  for (const key of keys) {
    owner = found;
    found = fieldOf(owner, key);
    if (found === Reflect.get(Object.prototype, key)) return undefined;
  }
  return typeof found === "function" ? found.bind(owner) : undefined;
}

function openVerifiers(operations: readonly Operation[]): Record<string, unknown> {
  const schemes = operations.flatMap(({ auth }) => auth.flatMap(schemesIn));
  const scopes = [...new Set(schemes.flatMap((scheme) => scheme.scopes))];
  const verify = (credential: unknown): MockPrincipal => ({ credential, scopes });
  return Object.fromEntries(schemes.map(({ name }) => [name, verify]));
}

/**
 * A service that checks requests as a real one does, and answers with the description's examples
 * or with plausible data. It gives the first success, or what a header asks for: `Prefer: code=404`
 * or `Prefer: failure=missing`.
 *
 * @example
 * const service = mockService(api, { seed: 7 }, { books: { show: (id) => shelf.get(id) } });
 */
export function mockService<A extends Api, V extends Partial<Verifiers<A>>>(
  api: A,
  options: MockOptions<A, V> = {},
  handlers?: NoInfer<MockHandlers<A, V>>,
): Service {
  const { seed = 0, supplies } = options;
  const stray = [
    ...Object.keys(options)
      .filter((key) => !["seed", "supplies", "verifiers"].includes(key))
      .map((key) => `"${key}" is not an option; the order is mockService(api, options, handlers)`),
    ...strayKeys(api, handlers, "handlers"),
  ];
  if (stray.length > 0) throw new TypeError(`This API cannot be mocked:\n- ${stray.join("\n- ")}`);
  const source = new Source({ supplies, plausible: true });
  const all = mapEndpoints(
    api,
    (endpoint, keys) =>
      handlerAt(handlers, keys) ?? mockHandler(operationOf(endpoint, keys), source, seed),
  );
  const verifiers = { ...openVerifiers(operationsOf(api)), ...options.verifiers };
  // Both were made from the API itself, which the type checker cannot follow.
  return implement<Api, never>(api, { verifiers, exposeErrors: true } as never, all as never);
}
