import type { ClientError } from "@endpoints-ts/client";
import type { DataTag, InfiniteData, QueryKey } from "@tanstack/query-core";

/** A call's value in the cache. TanStack Query refuses `undefined`, so that becomes `null`. */
export type QueryData<Value> = Value extends void ? null : Value;

/** Never set. TanStack Query infers the error's type from them, even if you replace one. */
interface FailsWith<E> {
  readonly retryDelay?: (failures: number, error: E) => number;
  readonly throwOnError?: (error: E) => boolean;
}

/** What `useQuery` and similar functions take. `Skip` is the type of `skipToken` where that may be given. */
export interface QueryOptions<Data, Skip = never, E = ClientError> extends FailsWith<E> {
  readonly queryKey: DataTag<QueryKey, Data, E>;
  readonly queryFn: ((context: { readonly signal: AbortSignal }) => Promise<Data>) | Skip;
}

/** The page before or after this one, or nothing where there is none. */
type Neighbour<Data, Param> = (
  page: Data,
  pages: Data[],
  param: Param,
  params: Param[],
) => Param | null | undefined;

/** How to get from one page to another. */
export interface Paging<Data, Param> {
  readonly initialPageParam: Param;
  readonly getNextPageParam: Neighbour<Data, Param>;
  readonly getPreviousPageParam?: Neighbour<Data, Param>;
}

/** What `useInfiniteQuery` and similar functions take. */
export interface InfiniteQueryOptions<Data, Param, Skip = never, E = ClientError>
  extends Paging<Data, Param>,
    FailsWith<E> {
  readonly queryKey: DataTag<QueryKey, InfiniteData<Data, Param>, E>;
  readonly queryFn:
    | ((context: { readonly signal: AbortSignal; readonly pageParam: Param }) => Promise<Data>)
    | Skip;
}

/** What `useMutation` and similar functions take. */
export interface MutationOptions<Value, Variables, E = ClientError> extends FailsWith<E> {
  readonly mutationKey: QueryKey;
  readonly mutationFn: (variables: Variables) => Promise<Value>;
}
