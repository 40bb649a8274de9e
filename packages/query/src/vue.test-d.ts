import { type ClientError, createClient } from "@endpoints-ts/client";
import { skipToken, useInfiniteQuery, useMutation, useQuery } from "@tanstack/vue-query";
import { expectTypeOf, test } from "vitest";
import { computed, ref } from "vue";
import { createQueries } from "./index.js";
import { api, type Item } from "./testing/shop.js";

const { list, show, rename } = createQueries(api, createClient(api, { baseUrl: "/" })).items;

test("queries", () => {
  const id = ref<bigint>();
  const fixed = useQuery(list.queryOptions());
  expectTypeOf(fixed.data.value).toEqualTypeOf<Item[] | undefined>();
  expectTypeOf(fixed.error.value).toEqualTypeOf<ClientError | null>();
  const reactive = useQuery(computed(() => show.queryOptions(id.value ?? skipToken)));
  expectTypeOf(reactive.data.value).toEqualTypeOf<Item | null | undefined>();
  expectTypeOf(reactive.error.value).toEqualTypeOf<ClientError | null>();
});

test("infinite queries", () => {
  const { data, error } = useInfiniteQuery(
    list.infiniteQueryOptions({
      args: (page) => [{ page }],
      initialPageParam: 1,
      getNextPageParam: (_items, _pages, page) => page + 1,
    }),
  );
  expectTypeOf(data.value?.pages).toEqualTypeOf<Item[][] | undefined>();
  expectTypeOf(error.value).toEqualTypeOf<ClientError | null>();
});

test("mutations", () => {
  const { mutate, data, error } = useMutation(rename.mutationOptions());
  mutate([1n, "desk"]);
  expectTypeOf(data.value).toEqualTypeOf<Item | undefined>();
  expectTypeOf(error.value).toEqualTypeOf<ClientError | null>();
  // @ts-expect-error the id is a bigint
  mutate([1, "desk"]);
});
