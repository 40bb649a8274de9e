import { ClientError, createClient } from "@endpoints-ts/client";
import { implement } from "@endpoints-ts/server";
import { fastifyRoutes } from "@endpoints-ts/server/fastify";
import {
  InfiniteQueryObserver,
  MutationObserver,
  QueryClient,
  QueryObserver,
  skipToken,
} from "@tanstack/query-core";
import Fastify from "fastify";
import { afterAll, beforeEach, expect, test, vi } from "vitest";
import { createQueries, keyOf } from "./index.js";
import { api } from "./testing/shop.js";

const at = new Date("2031-01-09T10:00:00Z");
const big = 9007199254740993n;
const waiting: AbortSignal[] = [];
const service = implement(
  api,
  { verifiers: { token: (token) => token } },
  {
    items: {
      list: ({ page }) => (page <= 3 ? [{ id: BigInt(page), name: `page ${page}`, at }] : []),
      show: (id) => (id === big ? { id, name: "lamp", at } : undefined),
      rename: (id, name) => ({ id, name, at }),
      remove: () => {},
    },
    sum: (terms) => terms.reduce((a, b) => a + b, 0),
    slow: ({ signal }) => {
      waiting.push(signal);
      return new Promise<void>((resolve) => signal.addEventListener("abort", () => resolve()));
    },
    me: ({ principal }) => principal,
  },
);
const app = Fastify({ forceCloseConnections: true });
await app.register(fastifyRoutes(service));
const client = createClient(api, { baseUrl: await app.listen({ host: "127.0.0.1", port: 0 }) });
const queries = createQueries(api, client);
const cache = new QueryClient({ defaultOptions: { queries: { retry: false } } });
afterAll(() => app.close());
beforeEach(() => {
  cache.clear();
  waiting.length = 0;
});

const pages = queries.items.list.infiniteQueryOptions({
  args: (page) => [{ page }],
  initialPageParam: 1,
  getNextPageParam: (items, _, page) => (items.length > 0 ? page + 1 : undefined),
});

test("a query caches the decoded value under its key", async () => {
  await cache.fetchQuery(queries.items.show.queryOptions(big));
  expect(cache.getQueryData(queries.items.show.queryKey(big))).toEqual({
    id: big,
    name: "lamp",
    at,
  });
  expect(cache.getQueryData(queries.items.show.queryKey(big - 1n))).toBeUndefined();
});

test("nothing found, and no content, are null", async () => {
  expect(await cache.fetchQuery(queries.items.show.queryOptions(1n))).toBeNull();
  expect(await cache.fetchQuery(queries.items.remove.queryOptions(1n))).toBeNull();
  expect(await cache.fetchQuery(queries.sum.queryOptions([]))).toBe(0);
});

test("a refusal is the query's ClientError", async () => {
  const { error } = await new QueryObserver(cache, queries.me.queryOptions()).refetch();
  expect(error).toBeInstanceOf(ClientError);
  expect(error).toMatchObject({ kind: "status", status: 401, endpoint: "me" });
});

test("a value that cannot be sent fails the query, not the making of its options", async () => {
  const options = queries.items.list.queryOptions({ since: new Date(Number.NaN) });
  expect(options.queryKey).not.toEqual(queries.items.list.queryKey());
  await expect(cache.fetchQuery(options)).rejects.toMatchObject({ kind: "request" });
});

test("call options reach the call and stay out of the key", async () => {
  const options = queries.me.queryOptions({ credentials: { token: "ann" } });
  expect(await cache.fetchQuery(options)).toBe("ann");
  expect(options.queryKey).toEqual(["me", { args: [] }]);
  await expect(cache.fetchQuery(queries.slow.queryOptions({ timeout: 20 }))).rejects.toMatchObject({
    kind: "timeout",
  });
});

test.each([
  ["query", () => new QueryObserver(cache, queries.slow.queryOptions())],
  [
    "infinite query",
    () =>
      new InfiniteQueryObserver(
        cache,
        queries.slow.infiniteQueryOptions({
          args: () => [],
          initialPageParam: 0,
          getNextPageParam: () => null,
        }),
      ),
  ],
])("the server sees a %s cancelled when its last observer leaves", async (_, observe) => {
  const leave = observe().subscribe(() => {});
  await vi.waitUntil(() => waiting.length === 1, 10_000);
  expect(waiting[0]?.aborted).toBe(false);
  leave();
  await vi.waitUntil(() => waiting[0]?.aborted, 10_000);
});

test("skipToken, in any place, keeps a query from running", () => {
  const observers = [
    new QueryObserver(cache, queries.items.show.queryOptions(skipToken)),
    new QueryObserver(cache, queries.items.rename.queryOptions(1n, skipToken)),
    new QueryObserver(cache, queries.items.list.queryOptions(skipToken)),
    new InfiniteQueryObserver(
      cache,
      queries.items.list.infiniteQueryOptions({
        args: skipToken,
        initialPageParam: 1,
        getNextPageParam: () => null,
      }),
    ),
  ];
  for (const observer of observers) {
    const leave = observer.subscribe(() => {});
    expect(observer.getCurrentResult()).toMatchObject({ status: "pending", fetchStatus: "idle" });
    leave();
  }
  expect(queries.items.list.queryOptions(skipToken).queryKey).not.toEqual(
    queries.items.list.queryKey(),
  );
});

test("an infinite query walks the pages, apart from the plain query of its first", async () => {
  const data = await cache.fetchInfiniteQuery({ ...pages, pages: 10 });
  expect(data.pageParams).toEqual([1, 2, 3, 4]);
  expect(data.pages.flat().map(({ name }) => name)).toEqual(["page 1", "page 2", "page 3"]);
  expect(cache.getQueryData(queries.items.list.queryKey({ page: 1 }))).toBeUndefined();
});

test("a mutation's variables are no slot, one slot or a tuple, by the description", async () => {
  const me = queries.me.mutationOptions({ credentials: { token: "bo" } });
  expect(await new MutationObserver(cache, me).mutate()).toBe("bo");
  expect(await new MutationObserver(cache, queries.sum.mutationOptions()).mutate([1, 2])).toBe(3);
  const rename = new MutationObserver(cache, queries.items.rename.mutationOptions());
  expect(await rename.mutate([2n, "desk"])).toEqual({ id: 2n, name: "desk", at });
  expect(cache.getMutationCache().findAll({ mutationKey: keyOf(queries.items) })).toHaveLength(1);
});

test("keys select an API, a group, an endpoint or some arguments", async () => {
  await cache.fetchInfiniteQuery(pages);
  await cache.fetchQuery(queries.items.list.queryOptions({ page: 2, since: at }));
  await cache.fetchQuery(queries.items.list.queryOptions({ page: 3 }));
  await cache.fetchQuery(queries.items.show.queryOptions(big));
  await cache.fetchQuery(queries.sum.queryOptions([1]));
  const filters = [
    keyOf(queries),
    keyOf(queries.items),
    keyOf(queries.items.list),
    queries.items.list.queryKey({ since: new Date(at) }),
    queries.items.list.queryKey({ page: 1 }),
    keyOf(queries.me),
  ];
  const counts = filters.map((queryKey) => cache.getQueryCache().findAll({ queryKey }).length);
  expect(counts).toEqual([5, 4, 3, 1, 1, 0]);
});

test("a prefix starts every key, and an endpoint alone is known by its method and path", () => {
  const prefixed = createQueries(api, client, { prefix: ["shop", 2] });
  expect(keyOf(prefixed)).toEqual(["shop", 2]);
  expect(prefixed.items.show.queryKey(7n)).toEqual(["shop", 2, "items", "show", { args: ["7"] }]);
  expect(keyOf(createQueries(api.items.show, client.items.show))).toEqual(["GET /items/{id}"]);
});

test("an endpoint may have any name", () => {
  const named = createQueries({ queryKey: { kind: api.me } }, { queryKey: { kind: client.me } });
  expect(keyOf(named.queryKey.kind)).toEqual(["queryKey", "kind"]);
});

test("mistakes name their cause", () => {
  expect(() => createQueries(api, { ...client, items: {} } as never)).toThrow(
    "The client has no function for items.list",
  );
  expect(() => createQueries(client as never, api as never)).toThrow(
    "Expected an endpoint or an object of them as items.list",
  );
  expect(() => keyOf(api.items)).toThrow("keyOf takes what createQueries made");
});
