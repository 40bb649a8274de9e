import type { AnyEndpoint } from "@endpoints-ts/core";
import { type PagePlaces, type PagingNode, pagePlacesOf } from "@endpoints-ts/core/interpreter";
import type { Arbitrary } from "fast-check";
import { fieldOf } from "../fields.js";
import type { Sample } from "../samples/sample.js";
import { show } from "../text.js";
import { accepts } from "../values/codec.js";
import { draw } from "../values/draw.js";
import { sentOf } from "../values/sent.js";

const PAGES = 3;

/** How many samples are searched for pages that have items, and each a cursor of its own. */
const TRIES = 40;

/** The parameter of the mock's own links, which no description is likely to have. */
const LINK_PARAMETER = /[?&]mock-page=(\d+)$/;

/** One call to a paged endpoint. `seedOf` gives the seed for a text that names the whole list. */
export interface PageRequest {
  readonly args: readonly unknown[];
  readonly url: string;
  /** Empty where the request names no host. */
  readonly origin: string;
  readonly samples: Arbitrary<Sample>;
  readonly seedOf: (list: string) => number;
}

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** A page with a field set to the first of these JSON values that it takes, if it takes any. */
function withField(
  page: unknown,
  { shape, set }: PagePlaces["items"],
  ...choices: unknown[]
): unknown {
  const at = choices.findIndex((json) => accepts(shape, json));
  return at < 0 ? page : set(page, sentOf(shape, choices[at]));
}

/** The cursor that a page gives for the one after it, as text to compare. */
function cursorOf({ items, next, last }: PagePlaces, page: Sample): string | undefined {
  const value = page.received();
  const cursor = last?.get(listOf(items.get(value)).at(-1)) ?? next?.get(value);
  const isNone = (cursor ?? "") === "" || fieldOf(cursor, "_tag") === "None";
  return isNone ? undefined : show(cursor);
}

function choosePages(paging: PagingNode, places: PagePlaces, all: readonly Sample[]): Sample[] {
  const chosen = new Map<unknown, Sample>();
  for (const page of all) {
    if (chosen.size === PAGES) break;
    if (listOf(places.items.get(page.sent())).length === 0) continue;
    const key = paging.cursor === undefined ? page : cursorOf(places, page);
    if (key !== undefined && !chosen.has(key)) chosen.set(key, page);
  }
  return chosen.size > 0 ? [...chosen.values()] : all.slice(0, 1);
}

/** Which page a call asks for. One past the last is empty. */
function indexOf(
  paging: PagingNode,
  places: PagePlaces,
  pages: Sample[],
  request: PageRequest,
): number {
  if (paging.link) return Number(LINK_PARAMETER.exec(request.url)?.[1] ?? 0);
  const given = places.parameter?.get(request.args);
  if (paging.page !== undefined) return Number(given ?? places.first) - places.first;
  // An unknown cursor gets the first page, since it may be the parameter's default.
  return pages.findIndex((page) => cursorOf(places, page) === show(given)) + 1;
}

/** The ways to write the link to a page. A field may insist on a whole URL. */
function linksTo(paging: PagingNode, { url, origin }: PageRequest, index: number): string[] {
  const bare = url.replace(LINK_PARAMETER, "");
  const link = `${bare}${bare.includes("?") ? "&" : "?"}mock-page=${index}`;
  return paging.link === true ? [`<${link}>; rel="next"`] : [origin + link, link];
}

/** Answers with the pages of a list that ends, which is the same for the same other arguments. */
export function pageAnswerer(
  endpoint: AnyEndpoint,
  paging: PagingNode,
): (request: PageRequest) => unknown {
  const places = pagePlacesOf(endpoint, paging);
  const { parameter, items, next, more, total } = places;

  return (request) => {
    const { args, url, samples, seedOf } = request;
    const list = parameter ? show(parameter.set(args, null)) : url.replace(LINK_PARAMETER, "");
    // The first value of a seed is poorly mixed.
    const pages = choosePages(paging, places, draw(samples, seedOf(list), TRIES).slice(1));
    const lists = pages.map((page) => listOf(items.get(page.sent())));
    const all = lists.flat();

    let value = pages[0]?.sent();
    let isLast: boolean;
    if (paging.offset === undefined) {
      const index = indexOf(paging, places, pages, request);
      isLast = !pages[index] || !pages[index + 1];
      value = pages[index]?.sent() ?? items.set(value, []);
      if (next && isLast) value = withField(value, next, null, undefined, "");
      else if (next && paging.link)
        value = withField(value, next, ...linksTo(paging, request, index + 1));
    } else {
      const start = Number(parameter?.get(args) ?? places.first);
      const end = start + (lists[0]?.length ?? 0);
      isLast = end >= all.length;
      value = items.set(value, all.slice(start, end));
    }
    const count = paging.page === undefined ? all.length : pages.length;
    if (total) value = withField(value, total, count, `${count}`);
    return more ? more.set(value, !isLast) : value;
  };
}
