export type { EndpointQueries, PagedQueries, Queries } from "./endpoint-queries.js";
export type {
  InfiniteQueryOptions,
  MutationOptions,
  Paging,
  QueryData,
  QueryOptions,
} from "./options.js";
export { createQueries, keyOf, type QueriesOptions } from "./queries.js";
