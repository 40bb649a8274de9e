import { keyOfLink, resolveLink, towards } from "./links.js";
import { itemsOf, nextOf } from "./next.js";
import { type PagingNode, parameterNameOf } from "./node.js";
import { fieldOf } from "./paths.js";
import { type PagePlaces, pagePlacesOf } from "./places.js";
import type { Call, ClientTools, PageDraft, Pager } from "./tools.js";

/** The code of a paged endpoint. A client of an API without one does not carry it. */
export type PagingCode = typeof addPaging;

/** A pager that refuses to send any request twice, if it is given a place to remember them. */
function pagerOf(
  paging: PagingNode,
  places: PagePlaces,
  tools: ClientTools,
  sent?: Set<string>,
): Pager {
  const { parameter } = places;
  const header = parameterNameOf(paging)?.toLowerCase() ?? "";

  // Requests are compared as they are written, since a cursor may be any value.
  const remember = ({ path, query, headers, body }: PageDraft, baseUrl: string): void => {
    const url = resolveLink(baseUrl + path + query, "");
    const request = JSON.stringify([url, headers[header], body]);
    if (sent?.has(request)) {
      throw new TypeError(
        `the server gave a ${parameter ? "cursor" : "link"} again, so its pages would never end`,
      );
    }
    sent?.add(request);
  };

  const firstUrl = (args: readonly unknown[]): string => {
    const draft: PageDraft = { path: "", query: "", headers: {}, issues: [] };
    tools.plan.write(args, draft);
    return tools.connection.baseUrl + (draft.path || "/") + draft.query;
  };

  return {
    fetch(args, key) {
      const { connection, plan } = key === null || parameter ? tools : towards(`${key}`, tools);
      const write: typeof plan.write = (given, draft) => {
        plan.write(given, draft);
        if (draft.issues.length === 0) remember(draft, connection.baseUrl);
      };
      const call = tools.caller(connection, { ...plan, write });
      return call(...(key !== null && parameter ? parameter.set(args, key) : args));
    },
    next(args, key, page) {
      const next = nextOf(paging, places, page, key ?? parameter?.get(args));
      if (parameter || next === undefined) return next;
      return keyOfLink(`${next}`, `${key ?? firstUrl(args)}`, tools.connection.baseUrl);
    },
  };
}

function placesOf(paging: PagingNode, { plan: { operation } }: ClientTools): PagePlaces {
  try {
    return pagePlacesOf(operation.endpoint, paging);
  } catch (error) {
    throw new TypeError(`${operation.name} ${fieldOf(error, "message")}`);
  }
}

/** The loops over an endpoint's pages and over their items. Each takes the arguments of a call. */
export function pageLoops(
  call: Call,
  paging: PagingNode,
  places: PagePlaces,
  tools: ClientTools,
): Record<"pages" | "items", (...args: unknown[]) => AsyncIterable<unknown>> {
  async function* pages(...args: unknown[]): AsyncIterable<unknown> {
    const pager = pagerOf(paging, places, tools, new Set());
    for (let key: unknown = null; key !== undefined; ) {
      const page = await pager.fetch(args, key);
      // Worked out first, since the loop that gets the page may change it.
      key = pager.next(args, key, page);
      if (page !== undefined) yield page;
    }
  }

  async function* items(...args: unknown[]): AsyncIterable<unknown> {
    const signals = [tools.connection.signal, fieldOf(args[tools.plan.arity], "signal")];
    for await (const page of pages(...args)) {
      for (const item of itemsOf(places, page)) {
        // Once a signal has fired, a call sends nothing and rejects with the error for that.
        if (signals.some((signal) => fieldOf(signal, "aborted"))) await call(...args);
        yield item;
      }
    }
  }

  return { pages, items };
}

/** Gives an endpoint's function `pages` and `items`, and a pager for TanStack Query. */
export function addPaging(call: Call, paging: PagingNode, tools: ClientTools): void {
  const places = placesOf(paging, tools);
  const pager = pagerOf(paging, places, tools);
  Object.assign(call, pageLoops(call, paging, places, tools), { "~pager": pager });
}
