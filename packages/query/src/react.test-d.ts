import { type ClientError, createClient, createTaskClient } from "@endpoints-ts/client";
import {
  QueryClient,
  skipToken,
  useInfiniteQuery,
  useMutation,
  useQueries,
  useQuery,
  useSuspenseInfiniteQuery,
  useSuspenseQuery,
} from "@tanstack/react-query";
import { expectTypeOf, test } from "vitest";
import { createQueries } from "./index.js";
import { api, type Item } from "./testing/shop.js";
import { tracker } from "./testing/tracker.js";

const queries = createQueries(api, createClient(api, { baseUrl: "/" }));
const { list, show, rename, remove } = queries.items;
declare const id: bigint | undefined;

test("queries", () => {
  const result = useQuery(show.queryOptions(1n));
  expectTypeOf(result.data).toEqualTypeOf<Item | null | undefined>();
  expectTypeOf(result.error).toEqualTypeOf<ClientError | null>();
  expectTypeOf(useSuspenseQuery(list.queryOptions()).data).toEqualTypeOf<Item[]>();
  expectTypeOf(useSuspenseQuery(queries.slow.queryOptions()).data).toEqualTypeOf<null>();
  const [first] = useQueries({ queries: [list.queryOptions(), show.queryOptions(1n)] });
  expectTypeOf(first.data).toEqualTypeOf<Item[] | undefined>();
  expectTypeOf(new QueryClient().getQueryData(list.queryKey())).toEqualTypeOf<Item[] | undefined>();
});

test("TanStack Query's own options go beside ours", () => {
  const result = useQuery({
    ...list.queryOptions({ page: 2 }, { timeout: 1000 }),
    select: (items) => items.length,
    retry: (_, error) => error.kind === "network",
    throwOnError: true,
  });
  expectTypeOf(result.data).toEqualTypeOf<number | undefined>();
  expectTypeOf(result.error).toEqualTypeOf<ClientError | null>();
});

test("failures are typed as errors, and named segments as variables", () => {
  const { show, rename } = createQueries(tracker, createClient(tracker, { baseUrl: "/" }));
  const query = useQuery({ ...show.queryOptions({ org: "acme", id: 1n }), retry: false });
  expectTypeOf(query.data).toEqualTypeOf<string | undefined>();
  expectTypeOf(query.error?.failure?.name).toEqualTypeOf<"missing" | undefined>();
  const { mutate, error } = useMutation({
    ...rename.mutationOptions(),
    onError({ failure }) {
      if (failure?.name === "taken") expectTypeOf(failure.value.by).toEqualTypeOf<bigint>();
    },
  });
  expectTypeOf(error?.failure?.name).toEqualTypeOf<"missing" | "taken" | undefined>();
  mutate([{ org: "acme", id: 1n }, "title"]);
  // @ts-expect-error a segment is missing
  mutate([{ id: 1n }, "title"]);
});

test("skipToken", () => {
  const result = useQuery(show.queryOptions(id ?? skipToken));
  expectTypeOf(result.data).toEqualTypeOf<Item | null | undefined>();
  expectTypeOf(result.error).toEqualTypeOf<ClientError | null>();
  useQuery(list.queryOptions(id ? { page: 1 } : skipToken));
  // @ts-expect-error a suspending query cannot be skipped
  useSuspenseQuery(show.queryOptions(id ?? skipToken));
  const pages = list.infiniteQueryOptions({
    args: id ? (page) => [{ page }] : skipToken,
    initialPageParam: 1,
    getNextPageParam: () => null,
  });
  expectTypeOf(useInfiniteQuery(pages).data?.pages).toEqualTypeOf<Item[][] | undefined>();
  // @ts-expect-error a suspending query cannot be skipped
  useSuspenseInfiniteQuery(pages);
});

test("infinite queries", () => {
  const pages = list.infiniteQueryOptions({
    args: (since) => [{ since }],
    initialPageParam: undefined as Date | undefined,
    getNextPageParam: (items) => items.at(-1)?.at,
  });
  expectTypeOf(useSuspenseInfiniteQuery(pages).data.pages).toEqualTypeOf<Item[][]>();
  expectTypeOf(useInfiniteQuery(pages).error).toEqualTypeOf<ClientError | null>();
  expectTypeOf(new QueryClient().getQueryData(pages.queryKey)?.pageParams).toEqualTypeOf<
    (Date | undefined)[] | undefined
  >();
  const inline = useSuspenseInfiniteQuery(
    list.infiniteQueryOptions({
      args: (page) => [{ page }],
      initialPageParam: 1,
      getNextPageParam: (_items, _pages, page) => page + 1,
    }),
  );
  expectTypeOf(inline.data.pages).toEqualTypeOf<Item[][]>();
});

test("mutations", () => {
  const renaming = useMutation({
    ...rename.mutationOptions(),
    onSuccess: (item, [, name]) => {
      expectTypeOf(item).toEqualTypeOf<Item>();
      expectTypeOf(name).toEqualTypeOf<string>();
    },
  });
  renaming.mutate([1n, "desk"]);
  expectTypeOf(renaming.error).toEqualTypeOf<ClientError | null>();
  useMutation(remove.mutationOptions()).mutate(1n);
  useMutation(queries.sum.mutationOptions()).mutate([1, 2]);
  useMutation(queries.me.mutationOptions({ credentials: { token: "a" } })).mutate();
  // @ts-expect-error the name is missing
  renaming.mutate([1n]);
});

test("mistakes", () => {
  // @ts-expect-error the id is a bigint
  show.queryOptions(1);
  // @ts-expect-error the id is missing
  show.queryKey();
  // @ts-expect-error TanStack Query's options are not the call's
  show.queryOptions(1n, { staleTime: 1 });
  // @ts-expect-error TanStack Query supplies the signal
  show.queryOptions(1n, { signal: AbortSignal.abort() });
  const byText = { initialPageParam: "a", getNextPageParam: () => null };
  // @ts-expect-error a page is a number
  list.infiniteQueryOptions({ ...byText, args: (page) => [{ page }] });
  // @ts-expect-error the client is of another API
  createQueries(api, createClient(api.items, { baseUrl: "/" }));
  // @ts-expect-error calls must give promises
  createQueries(api, createTaskClient(api, { baseUrl: "/" }));
});
