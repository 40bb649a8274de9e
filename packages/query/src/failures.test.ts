import { createClient } from "@endpoints-ts/client";
import { MutationObserver, QueryClient, QueryObserver } from "@tanstack/query-core";
import { expect, test, vi } from "vitest";
import { createQueries } from "./index.js";
import { tracker } from "./testing/tracker.js";

const fetch = vi.fn(async (_: string, { method }: RequestInit) =>
  method === "PUT"
    ? Response.json({ by: "2" }, { status: 409 })
    : new Response(null, { status: 404 }),
);
const queries = createQueries(tracker, createClient(tracker, { baseUrl: "/", fetch }));
const params = { org: "acme", id: 1n };

test("a query's failure is its error, and never data", async () => {
  const options = { ...queries.show.queryOptions(params), retry: false };
  const { data, error } = await new QueryObserver(new QueryClient(), options).refetch();
  expect([data, error?.failure?.name]).toEqual([undefined, "missing"]);
});

test("a mutation's failure goes to onError", async () => {
  const [onSuccess, onError] = [vi.fn(), vi.fn()];
  const options = { ...queries.rename.mutationOptions(), onSuccess, onError };
  await expect(
    new MutationObserver(new QueryClient(), options).mutate([params, "a"]),
  ).rejects.toThrow();
  expect(fetch.mock.lastCall?.[0]).toBe("/orgs/acme/issues/1");
  expect(onSuccess).not.toHaveBeenCalled();
  expect(onError.mock.lastCall?.[0].failure).toEqual({
    name: "taken",
    status: 409,
    value: { by: 2n },
  });
});

test("named segments are in a key by name, so a filter may give only some", () => {
  const key = queries.show.queryKey({ ...params, extra: 1 } as typeof params);
  expect(key).toEqual(["show", { args: [{ org: "acme", id: "1" }] }]);
  const cache = new QueryClient();
  cache.setQueryData(key, "title");
  const of = (org: string) => cache.getQueriesData({ queryKey: ["show", { args: [{ org }] }] });
  expect([of("acme").length, of("other").length]).toEqual([1, 0]);
});
