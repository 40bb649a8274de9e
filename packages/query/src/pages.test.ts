import { createClient } from "@endpoints-ts/client";
import { endpoint, get, json, ok, paged, path } from "@endpoints-ts/core";
import { link } from "@endpoints-ts/core/headers";
import * as s from "@endpoints-ts/schema";
import { implement } from "@endpoints-ts/server";
import { fastifyRoutes } from "@endpoints-ts/server/fastify";
import { InfiniteQueryObserver, QueryClient, skipToken } from "@tanstack/query-core";
import Fastify from "fastify";
import { afterAll, expect, expectTypeOf, test } from "vitest";
import { createQueries } from "./index.js";

const Numbers = s.array(s.int());
const Cursor = s.optional(s.opaqueCursor(s.object({ n: s.int() })));
const page = { page: s.withDefault(s.int(), 1) };
const api = {
  cursor: paged(
    endpoint(
      get(path("cursor", { step: s.int() }).query({ after: Cursor })),
      ok(json(s.object({ all: Numbers, next: Cursor }))),
    ),
    { items: "all", cursor: "after", next: "next" },
  ),
  link: paged(
    endpoint(get(path("link").query(page)), ok(json(Numbers)).addHeaders({ link: link() })),
    {
      link: true,
    },
  ),
};
const service = implement(api, {
  cursor({ step }, { after: { n } = { n: 0 } }) {
    return { all: [n], next: n < 4 ? { n: n + step } : undefined };
  },
  link: ({ page }) => [[page], { link: { next: page < 3 ? `?page=${page + 1}` : undefined } }],
});
const app = Fastify({ forceCloseConnections: true });
await app.register(fastifyRoutes(service));
const baseUrl = await app.listen({ host: "127.0.0.1", port: 0 });
const queries = createQueries(api, createClient(api, { baseUrl }));
afterAll(() => app.close());

test("a cursor needs only the call's arguments", async () => {
  const cache = new QueryClient();
  const observer = new InfiniteQueryObserver(
    cache,
    queries.cursor.infiniteQueryOptions({ step: 2 }),
  );
  await observer.refetch();
  let result = observer.getCurrentResult();
  while (result.hasNextPage) result = await observer.fetchNextPage();
  const items = result.data?.pages.flatMap(({ all }) => all);
  expectTypeOf(items).toEqualTypeOf<number[] | undefined>();
  expect(items).toEqual([0, 2, 4]);
  expect((await observer.refetch()).data).toEqual(result.data);
  expect(cache.getQueriesData({ queryKey: queries.cursor.queryKey({ step: 2 }) })).toHaveLength(1);
});

test("links are followed, also from a cache that was stored as JSON", async () => {
  const options = queries.link.infiniteQueryOptions();
  const stored = await new QueryClient().fetchInfiniteQuery({ ...options, pages: 2 });
  const cache = new QueryClient();
  cache.setQueryData(options.queryKey, JSON.parse(JSON.stringify(stored)));
  const { data, hasNextPage } = await new InfiniteQueryObserver(cache, options).fetchNextPage();
  expect([data?.pages.flatMap(([items]) => items), hasNextPage]).toEqual([[1, 2, 3], false]);
});

test("skipToken holds the query back, and paging by hand still works", async () => {
  expect(queries.cursor.infiniteQueryOptions(skipToken).queryFn).toBe(skipToken);
  const options = queries.link.infiniteQueryOptions({
    args: (page) => [{ page }],
    initialPageParam: 3,
    getNextPageParam: (_, __, page) => page - 1,
  });
  const { pages } = await new QueryClient().fetchInfiniteQuery({ ...options, pages: 2 });
  expect(pages.flatMap(([items]) => items)).toEqual([3, 2]);
});
