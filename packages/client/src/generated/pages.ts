import { type PageKeys, pageLoops, pagePlacesAt } from "@endpoints-ts/core/internal";
import type { PagingNode } from "@endpoints-ts/core/interpreter";
import { caller } from "../call/call.js";
import { type Connection, type Endpoint, opened, planOf } from "./endpoint.js";

/** How an endpoint pages, and where in its arguments and its value that is told. */
export interface Paging extends Pick<PagingNode, "cursor" | "offset" | "page" | "link"> {
  readonly keys: PageKeys;
}

/** Loops over the pages of an endpoint, or over their items. The options end `args`. */
export function each<Value>(
  what: "pages" | "items",
  connection: Connection,
  endpoint: () => Endpoint,
  paging: Paging,
  args: readonly unknown[],
): AsyncIterable<Value> {
  const { settings } = opened(connection);
  const plan = planOf(endpoint(), settings);
  const tools = { connection: settings, plan, caller };
  const places = pagePlacesAt(paging.keys);
  const loops = pageLoops(caller(settings, plan), { kind: "paging", ...paging }, places, tools);
  // The generated function's type was written from the same endpoint as its checks.
  return loops[what](...args) as AsyncIterable<Value>;
}
