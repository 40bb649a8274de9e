import type { Client } from "@endpoints-ts/client";
import type { Api } from "@endpoints-ts/core";
import { isEndpoint, operationOf } from "@endpoints-ts/core/interpreter";
import type { QueryKey } from "@tanstack/query-core";
import { type Call, endpointQueries, type Queries } from "./endpoint-queries.js";
import { fieldsOf } from "./fields.js";

/** Settings of `createQueries`. */
export interface QueriesOptions {
  /** The start of every key. It keeps apart two APIs, or two users, that share a cache. */
  readonly prefix?: QueryKey | undefined;
}

// Kept beside the tree, where any property's name could also be an endpoint's.
const keys = /* @__PURE__ */ new WeakMap<object, QueryKey>();

function queriesOf(api: Api, client: unknown, prefix: QueryKey, names: readonly string[]): object {
  const place = names.join(".") || "the API";
  let key: QueryKey = [...prefix, ...names];
  let queries: object;
  if (isEndpoint(api)) {
    if (typeof client !== "function") {
      throw new TypeError(`The client has no function for ${place}; make it from the same API`);
    }
    if (names.length === 0) key = [...prefix, operationOf(api, names).name];
    // A client's function takes its endpoint's slots, then the call's options.
    queries = endpointQueries(api, client as Call, key);
  } else if (typeof api === "object" && api !== null) {
    queries = Object.fromEntries(
      Object.entries(api).map(([name, inner]) => [
        name,
        queriesOf(inner, fieldsOf(client)[name], prefix, [...names, name]),
      ]),
    );
  } else {
    throw new TypeError(`Expected an endpoint or an object of them as ${place}`);
  }
  keys.set(queries, key);
  return queries;
}

/**
 * TanStack Query options and keys for each endpoint of an API, in any framework.
 *
 * @example
 * const queries = createQueries(api, createClient(api, { baseUrl: "/v1" }));
 * const { data } = useQuery(queries.books.show.queryOptions(42));
 */
export function createQueries<A extends Api>(
  api: A,
  client: NoInfer<Client<A>>,
  options: QueriesOptions = {},
): Queries<A> {
  // The tree has the API's shape, and each leaf takes its endpoint's slots.
  return queriesOf(api, client, options.prefix ?? [], []) as Queries<A>;
}

/**
 * The key that starts those of every query and mutation of an endpoint, a group or a whole API.
 *
 * @example
 * queryClient.invalidateQueries({ queryKey: keyOf(queries.books) });
 */
export function keyOf(queries: object): QueryKey {
  const key = keys.get(queries);
  if (!key) throw new TypeError("keyOf takes what createQueries made, or a part of it");
  return key;
}
