import { type ClientError, createClient } from "endpoints-ts/client";
import { webSockets } from "endpoints-ts/client/socket";
import { api, outdated } from "./api.js";

const tools = {
  client: (baseUrl = "/") =>
    createClient({ ...api, outdated }, { baseUrl, sockets: webSockets({ buffer: 100_000 }) }),
  failure: ({ kind, status, messages }: ClientError) => ({ kind, status, messages }),
  async drain<Item>(source: AsyncIterable<Item>): Promise<Item[]> {
    const items: Item[] = [];
    for await (const item of source) items.push(item);
    return items;
  },
};

/** What the page offers to the test that drives it. */
export type Tools = typeof tools;
Object.assign(globalThis, { tools });
