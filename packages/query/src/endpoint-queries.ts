import type { CallOptions, ClientError, ErrorOf } from "@endpoints-ts/client";
import type { AnyEndpoint, ReceivedValue, SentSlots, SentValue } from "@endpoints-ts/core";
import { arityOf, type Pager } from "@endpoints-ts/core/interpreter";
import type { DataTag, QueryKey, SkipToken } from "@tanstack/query-core";
import { argumentsKey } from "./arguments-key.js";
import { fieldsOf, itemsOf } from "./fields.js";
import type {
  InfiniteQueryOptions,
  MutationOptions,
  Paging,
  QueryData,
  QueryOptions,
} from "./options.js";

/** Trailing slots that may be `undefined` may be left out, as in a call. */
type Arguments<T extends unknown[], Skip = never> = T extends [...infer Before, infer Last]
  ? undefined extends Last
    ? T extends [...Before, ...infer Tail]
      ? [...Arguments<Before, Skip>, ...{ [K in keyof Tail]?: Tail[K] | Skip }]
      : never
    : { [K in keyof T]: T[K] | Skip }
  : T;

/** A call's arguments and options. TanStack Query supplies the signal. */
type QueryArguments<Slots extends unknown[], Schemes, Skip = never> = [
  ...Arguments<Slots, Skip>,
  options?: Omit<CallOptions<Schemes>, "signal">,
];

/** The options and keys of an endpoint that takes `Slots`, and gives `Value` or fails with `E`. */
export interface EndpointQueries<Slots extends unknown[], Value, Schemes = never, E = ClientError> {
  /** The key of the query with these arguments, which also tells the cache its type. */
  queryKey(...args: Arguments<Slots>): DataTag<QueryKey, QueryData<Value>, E>;
  /** Options for a query. It takes what the call takes; the call's options are not in the key. */
  queryOptions(...args: QueryArguments<Slots, Schemes>): QueryOptions<QueryData<Value>, never, E>;
  /** With `skipToken` in the place of any argument, the query does not run. */
  queryOptions(
    ...args: QueryArguments<Slots, Schemes, SkipToken>
  ): QueryOptions<QueryData<Value>, SkipToken, E>;
  /**
   * Options for an infinite query. `args` gives the arguments of the call for one page.
   *
   * @example
   * queries.books.list.infiniteQueryOptions({
   *   args: (page) => [{ page }],
   *   initialPageParam: 1,
   *   getNextPageParam: (books, _, page) => (books.length > 0 ? page + 1 : undefined),
   * })
   */
  infiniteQueryOptions<Param>(
    paging: Paging<QueryData<Value>, Param> & {
      readonly args: (param: Param) => QueryArguments<Slots, Schemes>;
    },
  ): InfiniteQueryOptions<QueryData<Value>, Param, never, E>;
  /** With `skipToken` as `args`, the query does not run. */
  infiniteQueryOptions<Param>(
    paging: Paging<QueryData<Value>, Param> & {
      readonly args: ((param: Param) => QueryArguments<Slots, Schemes>) | SkipToken;
    },
  ): InfiniteQueryOptions<QueryData<Value>, Param, SkipToken, E>;
  /** Options for a mutation, whose variables are the call's one argument, or a tuple of several. */
  mutationOptions(options?: CallOptions<Schemes>): MutationOptions<Value, SentValue<Slots>, E>;
}

/** The options and keys of a paged endpoint, which knows how to get from one page to the next. */
export type PagedQueries<
  Slots extends unknown[],
  Value,
  Schemes = never,
  E = ClientError,
> = EndpointQueries<Slots, Value, Schemes, E> & {
  /** Options for an infinite query. It takes what the call for the first page takes. */
  infiniteQueryOptions(
    ...args: QueryArguments<Slots, Schemes>
  ): InfiniteQueryOptions<QueryData<Value>, unknown, never, E>;
  /** With `skipToken` in the place of any argument, the query does not run. */
  infiniteQueryOptions(
    ...args: QueryArguments<Slots, Schemes, SkipToken>
  ): InfiniteQueryOptions<QueryData<Value>, unknown, SkipToken, E>;
};

/** An API's shape, with the options and keys of each endpoint in its place. */
export type Queries<A> = A extends AnyEndpoint
  ? "~item" extends keyof A
    ? PagedQueries<SentSlots<A["~in"]>, ReceivedValue<A["~out"]>, A["~auth"], ErrorOf<A>>
    : EndpointQueries<SentSlots<A["~in"]>, ReceivedValue<A["~out"]>, A["~auth"], ErrorOf<A>>
  : { readonly [K in keyof A]: Queries<A[K]> };

export interface Call {
  (...args: unknown[]): Promise<unknown>;
  readonly "~pager"?: Pager;
}

interface PagingByHand extends Paging<unknown, unknown> {
  readonly args: ((param: unknown) => unknown[]) | symbol;
}

interface PageContext {
  readonly pageParam: unknown;
  readonly signal: AbortSignal;
}

// No argument can be a symbol, so `skipToken` is known without loading TanStack Query.
const isSkip = (value: unknown): value is symbol => typeof value === "symbol";

export function endpointQueries(endpoint: AnyEndpoint, call: Call, key: QueryKey): object {
  const arity = arityOf(endpoint.request.parts);
  const keyOfArguments = argumentsKey(endpoint.request.parts);
  const slotsOf = (args: readonly unknown[]): unknown[] =>
    Array.from({ length: arity }, (_, index) => args[index]);
  const queryKey = (...args: unknown[]): QueryKey => [
    ...key,
    args.some(isSkip) ? { skipped: true } : { args: keyOfArguments(args) },
  ];
  const query = async (args: readonly unknown[], signal: AbortSignal): Promise<unknown> =>
    (await call(...slotsOf(args), { ...fieldsOf(args[arity]), signal })) ?? null;
  const infiniteKey = (args: readonly unknown[]): QueryKey => [
    ...key,
    { ...(args.some(isSkip) ? { skipped: true } : { args: keyOfArguments(args) }), infinite: true },
  ];

  const byHand = ({ args, ...paging }: PagingByHand): object => ({
    ...paging,
    queryKey: infiniteKey(isSkip(args) ? [args] : args(paging.initialPageParam)),
    queryFn: isSkip(args)
      ? args
      : ({ pageParam, signal }: PageContext) => query(args(pageParam), signal),
  });

  const fromDescription = (args: readonly unknown[]): object => {
    const pager = call["~pager"];
    if (!pager) throw new TypeError("A paged endpoint needs the function that createClient made");
    const slots = slotsOf(args);
    const queryFn = async ({ pageParam, signal }: PageContext): Promise<unknown> =>
      (await pager.fetch([...slots, { ...fieldsOf(args[arity]), signal }], pageParam)) ?? null;
    return {
      queryKey: infiniteKey(args),
      queryFn: args.find(isSkip) ?? queryFn,
      initialPageParam: null,
      getNextPageParam: (page: unknown, _: unknown, param: unknown) =>
        pager.next(slots, param, page),
    };
  };

  return {
    queryKey,
    queryOptions: (...args: unknown[]) => ({
      queryKey: queryKey(...args),
      queryFn: args.find(isSkip) ?? (({ signal }: { signal: AbortSignal }) => query(args, signal)),
    }),
    infiniteQueryOptions(...args: unknown[]) {
      if ("getNextPageParam" in fieldsOf(args[0])) return byHand(args[0] as PagingByHand);
      if (endpoint.paging) return fromDescription(args);
      throw new TypeError("Give infiniteQueryOptions its paging, or describe it with paged()");
    },
    mutationOptions: (options?: CallOptions) => ({
      mutationKey: key,
      mutationFn: (variables: unknown) =>
        call(...slotsOf(arity === 1 ? [variables] : itemsOf(variables)), options),
    }),
  };
}
