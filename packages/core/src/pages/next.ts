import { parseLinks } from "../headers/link.js";
import type { PagingNode } from "./node.js";
import { fieldOf } from "./paths.js";
import type { PagePlaces } from "./places.js";

/** A page's items. A missing page has none, and some servers send `null` for an empty list. */
export function itemsOf(places: PagePlaces, page: unknown): readonly unknown[] {
  const items = page === undefined || page === null ? [] : (places.items.get(page) ?? []);
  if (Array.isArray(items)) return items;
  throw new TypeError("The items of a page are not a list");
}

const isNothing = (value: unknown): boolean =>
  value === undefined || value === null || value === "" || fieldOf(value, "_tag") === "None";

/** The header may be described by `link()`, or as plain text. */
const nextLinkIn = (header: unknown): unknown =>
  fieldOf(typeof header === "string" ? parseLinks(header) : header, "next");

/**
 * The cursor, offset, number or URL of the page after this one, which was asked for with `current`.
 * It is `undefined` after the last page.
 */
export function nextOf(
  paging: PagingNode,
  places: PagePlaces,
  page: unknown,
  current: unknown,
): unknown {
  if (page === undefined || page === null || places.more?.get(page) === false) return undefined;
  // Where the server says what is next, even an empty page may have one after it.
  if (places.next) {
    const given = places.next.get(page);
    const next = paging.link === true ? nextLinkIn(given) : given;
    return isNothing(next) ? undefined : next;
  }
  // A short page is no sign of the end, since a server may give fewer items than it was asked for.
  const items = itemsOf(places, page);
  if (items.length === 0) return undefined;
  if (places.last) return places.last.get(items.at(-1)) ?? undefined;
  const position = Number(current ?? places.first);
  const total = Number(places.total?.get(page) ?? Infinity);
  if (paging.offset !== undefined) {
    return position + items.length < total ? position + items.length : undefined;
  }
  return position - places.first + 1 < total ? position + 1 : undefined;
}
