import { type AnyEndpoint, changed } from "../api/endpoint.js";
import { withCode } from "../model/code.js";
import { addPaging } from "./client.js";
import type { PagingNode } from "./node.js";
import type { ItemOf, ListPath, PagedOptions, ParameterName } from "./options.js";

/** What `paged` adds to the type of an endpoint. */
export interface Paged<out Item> {
  /** For the type checker only: absent at run time. */
  readonly "~item": Item;
}

/**
 * Says how an endpoint pages: by a cursor, an offset, a page's number or a link. Its client
 * function gains `items` and `pages`, and its infinite query and its mock need nothing more.
 *
 * @example
 * const list = paged(endpoint(get(books.query({ after: s.optional(s.string()) })), ok(json(Page))), {
 *   items: "books",
 *   cursor: "after",
 *   next: "next",
 * });
 */
export function paged<
  E extends AnyEndpoint,
  Items extends ListPath<E> = never,
  Name extends ParameterName<E> = never,
>(endpoint: E, options: PagedOptions<E, Items, Name>): E & Paged<ItemOf<E, Items>> {
  if (endpoint?.kind !== "endpoint")
    throw new TypeError("paged takes an endpoint, then its options");
  const paging: PagingNode = { ...(options as object), kind: "paging" };
  return changed(endpoint, { paging: Object.freeze(withCode(addPaging, paging)) });
}
