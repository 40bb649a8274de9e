import type { AnyEndpoint, Api, ReceivedValue, SentSlots } from "@endpoints-ts/core";
import {
  clientFaults,
  codeOf,
  type FailuresIn,
  type PagingCode,
} from "@endpoints-ts/core/internal";
import { mapEndpoints, operationOf, type SchemesOf } from "@endpoints-ts/core/interpreter";
import type { CallPromise } from "./attempt.js";
import { type Caller, caller } from "./call/call.js";
import { checkOptions } from "./call/check-options.js";
import { connect } from "./call/connection.js";
import { planOf } from "./described/plan.js";
import type { ErrorOf } from "./error.js";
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

/** The function of a paged endpoint. A call gets one page, and its methods start from that page. */
export interface PagedCall<Args extends unknown[], Page, Item, F> {
  (...args: Args): CallPromise<Page, F>;
  /** Each item, for `for await`. A page is fetched only when the loop comes to it. */
  items(...args: Args): AsyncIterable<Item>;
  /** Each page, as a call gives it. */
  pages(...args: Args): AsyncIterable<NonNullable<Page>>;
}

/** An API's shape, with a function in the place of each endpoint. */
export type Client<A> = A extends AnyEndpoint
  ? "~item" extends keyof A
    ? PagedCall<CallArguments<A>, ReceivedValue<A["~out"]>, A["~item"], ErrorOf<A>["failure"] & {}>
    : (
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
  checkOptions?.(options);
  return mapEndpoints(api, (endpoint, keys) => {
    const operation = operationOf(endpoint, keys);
    const [fault] = clientFaults(operation);
    if (fault) throw new TypeError(`${operation.name} ${fault}`);
    const plan = planOf(operation, connection);
    const call = caller(connection, plan);
    const { paging } = endpoint;
    if (paging) codeOf<PagingCode>(paging)(call, paging, { connection, plan, caller });
    return wrap(call);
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
