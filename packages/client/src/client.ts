import type { AnyEndpoint, Api, ReceivedValue, SentSlots } from "@endpoints-ts/core";
import { requestFaults } from "@endpoints-ts/core/internal";
import { mapEndpoints, operationOf, type SchemesOf } from "@endpoints-ts/core/interpreter";
import { plainEngine } from "@endpoints-ts/schema/internal";
import { sharedLimits } from "@endpoints-ts/wire";
import { caller, type Settings } from "./call.js";
import { fetchTransport } from "./fetch-transport.js";
import type { CallOptions, ClientOptions } from "./options.js";
import type { NodeTransport } from "./transport.js";

/** Trailing slots that may be `undefined` may be left out. */
export type OptionalTail<T extends unknown[]> = T extends [...infer Before, infer Last]
  ? undefined extends Last
    ? [...OptionalTail<Before>, Last?]
    : T
  : T;

/** The arguments of a call: the request's slots, then its options. */
export type CallArguments<E extends AnyEndpoint> = [
  ...OptionalTail<SentSlots<E["~in"]>>,
  options?: CallOptions<E["~auth"]>,
];

/** An API's shape, with a function in the place of each endpoint. */
export type Client<A> = A extends AnyEndpoint
  ? (...args: CallArguments<A>) => Promise<ReceivedValue<A["~out"]>>
  : { readonly [K in keyof A]: Client<A[K]> };

type Call = (...args: unknown[]) => Promise<unknown>;

export function buildClient(
  api: Api,
  options: ClientOptions,
  wrap: (call: Call) => unknown,
): unknown {
  if (typeof options?.baseUrl !== "string" || /[?#]|\/\/[^/]*@|^\w+:\/*$/.test(options.baseUrl)) {
    throw new TypeError("baseUrl must be a URL or a path, with no query, fragment or credentials");
  }
  const transport: NodeTransport = options.transport ?? fetchTransport(options.fetch);
  const given = Object.entries(options.limits ?? {}).filter(([, value]) => value !== undefined);
  const limits = { body: 1 << 28, ...sharedLimits, ...Object.fromEntries(given) };
  const settings: Settings = {
    ...options,
    baseUrl: options.baseUrl.replace(/\/+$/, ""),
    send: (request) => transport.send(request),
    config: { engine: transport.engine ?? plainEngine, limits },
  };
  return mapEndpoints(api, (endpoint, keys) => {
    const operation = operationOf(endpoint, keys);
    const [fault] = requestFaults(operation);
    if (fault) throw new TypeError(`${operation.name} ${fault}`);
    return wrap(caller(operation, settings));
  });
}

/**
 * A client with a function for each endpoint, which checks what it sends and what it gets. A call
 * resolves with a declared response, whatever its status, and rejects with a `ClientError`.
 *
 * @example
 * const client = createClient(api, { baseUrl: "http://localhost:3000/v1" });
 * const book = await client.books.show(42);
 */
export function createClient<A extends Api>(
  api: A,
  options: NoInfer<ClientOptions<SchemesOf<A>>>,
): Client<A> {
  // The tree has the API's shape, and each function takes its endpoint's slots.
  return buildClient(api, options as ClientOptions, (call) => call) as Client<A>;
}
