import type { AnyEndpoint, Api, ReceivedValue, SentSlots } from "@endpoints-ts/core";
import { clientFaults, type FailuresIn } from "@endpoints-ts/core/internal";
import { mapEndpoints, operationOf, type SchemesOf } from "@endpoints-ts/core/interpreter";
import type { CallPromise } from "./attempt.js";
import { type Caller, caller } from "./call/call.js";
import { connect } from "./call/connection.js";
import { planOf } from "./described/plan.js";
import { unbundled } from "./described/unbundled.js";
import type { CallOptions, ClientOptions } from "./options.js";

/** Trailing slots that may be `undefined` may be left out. Each keeps its label. */
export type OptionalTail<T extends unknown[]> = T extends [...infer Before, infer Last]
  ? undefined extends Last
    ? T extends [...Before, ...infer Tail]
      ? [...OptionalTail<Before>, ...Partial<Tail>]
      : never
    : T
  : T;

/** The arguments of a call: the request's slots, then its options. */
export type CallArguments<E extends AnyEndpoint> = [
  ...OptionalTail<SentSlots<E["~in"]>>,
  options?: CallOptions<E["~auth"]>,
];

/** An API's shape, with a function in the place of each endpoint. */
export type Client<A> = A extends AnyEndpoint
  ? (
      ...args: CallArguments<A>
    ) => unknown extends A["~failures"]
      ? Promise<ReceivedValue<A["~out"]>>
      : CallPromise<ReceivedValue<A["~out"]>, FailuresIn<A["~failures"]>>
  : { readonly [K in keyof A]: Client<A[K]> };

export function buildClient(
  api: Api,
  options: ClientOptions,
  wrap: (call: Caller) => unknown,
): unknown {
  const connection = connect(options);
  unbundled.checkOptions?.(options);
  return mapEndpoints(api, (endpoint, keys) => {
    const operation = operationOf(endpoint, keys);
    const [fault] = clientFaults(operation);
    if (fault) throw new TypeError(`${operation.name} ${fault}`);
    return wrap(caller(connection, planOf(operation, connection)));
  });
}

/**
 * A client with a function for each endpoint, which checks what it sends and what it gets. A call
 * resolves with the endpoint's response, and rejects with a `ClientError`, as for a failure.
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
