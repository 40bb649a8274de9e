import { Octokit } from "@octokit/core";
import { paginateRest } from "@octokit/plugin-paginate-rest";
import * as e from "endpoints-ts";
import { createClient, urlOf } from "endpoints-ts/client";
import { link } from "endpoints-ts/headers";
import { openApi } from "endpoints-ts/openapi";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import { inProcessFetch } from "endpoints-ts/server/web";
import { checkLaws, mockService } from "endpoints-ts/testkit";
import { beforeEach, describe, expect, test } from "vitest";
import { z } from "zod";
import {
  duringSuite,
  failureOf,
  hosts,
  pairs,
  rawRequest,
  reply,
  scriptedServer,
  transports,
} from "../harness/index.js";

const Book = z.object({ id: z.int(), added: z.date() });
const Books = z.array(Book);
const Cursor = s.opaqueCursor(Book);
const books = Array.from({ length: 7 }, (_, at) => ({ id: at + 1, added: new Date(at * 1000) }));
const at = (name: string) => e.get(e.path(name));
const ok = <C extends s.AnySchema>(body: C) => e.ok(e.json(body));

const api = e.group(
  { prefix: e.path("shops", { shop: s.string() }), auth: e.bearerAuth("token") },
  {
    cursor: e.paged(
      e.endpoint(
        e.get(
          e.path("cursor").query({ after: s.optional(Cursor), size: s.withDefault(s.int(), 3) }),
        ),
        ok(s.object({ books: Books, meta: s.object({ next: s.nullable(Cursor) }) })),
      ),
      { items: "books", cursor: "after", next: "meta.next" },
    ),
    last: e.paged(
      e.endpoint(
        e.get(e.path("last").query(z.object({ starting_after: z.int().optional() }))),
        ok(z.object({ data: Books, has_more: z.boolean() })),
      ),
      { items: "data", cursor: "starting_after", last: "id", more: "has_more" },
    ),
    search: e.paged(
      e.endpoint(
        e.post(
          e.path("search"),
          e.json(z.object({ text: z.string(), from: z.string().optional() })),
        ),
        ok(z.object({ hits: Books, next: z.string() })),
      ),
      { items: "hits", cursor: "from", next: "next" },
    ),
    header: e.paged(
      e.endpoint(at("header").addHeaders(e.header("X-After", s.optional(s.int()))), ok(Books)),
      { cursor: "X-After", last: "id" },
    ),
    offset: e.paged(
      e.endpoint(
        e.get(e.path("offset").query(e.qs("skip", s.withDefault(s.int(), 0)))),
        ok(s.object({ books: Books, total: s.int() })),
      ),
      { items: "books", offset: "skip", total: "total" },
    ),
    fromZero: e.paged(
      e.endpoint(
        e.get(e.path("zero").query(z.object({ page: z.int().default(0) }))),
        ok(z.object({ books: Books, pages: z.int() })),
      ),
      { items: "books", page: "page", totalPages: "pages" },
    ),
    untilMissing: e.paged(
      e.endpoint(
        e.get(e.path("missing").query({ page: s.optional(s.int()) })),
        e.wheneverFound(ok(Books)),
      ),
      { page: "page" },
    ),
    link: e.paged(
      e.endpoint(
        e.get(e.path("link").query({ page: s.withDefault(s.int(), 1) })),
        ok(Books).addHeaders({ link: link() }),
      ),
      { link: true },
    ),
    url: e.paged(
      e.endpoint(
        e.get(e.path("url").query({ page: s.withDefault(s.int(), 1) })),
        ok(z.object({ value: Books, "@odata.nextLink": z.string().optional() })),
      ),
      { items: "value", link: "@odata.nextLink" },
    ),
  },
);

const from = (start = 0, size = 3) => books.slice(start, start + size);
const urls: string[] = [];
const verifiers = {
  token: (token: string, { url }: { url: string }) => token === "key" && urls.push(url),
};
const service = implement(
  api,
  { verifiers },
  {
    cursor(_, { after, size }) {
      const page = from(after?.id, size);
      const last = page.at(-1);
      return { books: page, meta: { next: last && last.id < 7 ? last : null } };
    },
    last: (_, { starting_after = 0 }) => ({
      data: from(starting_after),
      has_more: starting_after < 4,
    }),
    search: (_, { from: start = "0" }) => ({
      hits: from(+start),
      next: +start < 4 ? `${+start + 3}` : "",
    }),
    header: (_, after) => from(after),
    offset: (_, skip) => ({ books: from(skip), total: 7 }),
    fromZero: (_, { page }) => ({ books: from(page * 3), pages: 3 }),
    untilMissing: (_, { page = 1 }) => (page > 3 ? undefined : from(page * 3 - 3)),
    link(params, { page }) {
      const next = page < 3 ? urlOf(api.link, params, { page: page + 1 }) : undefined;
      return [from(page * 3 - 3), { link: { next } }];
    },
    url: (_, { page }) => ({
      value: from(page * 3 - 3),
      "@odata.nextLink": page < 3 ? `?page=${page + 1}` : undefined,
    }),
  },
);

async function all<T>(source: AsyncIterable<T>): Promise<T[]> {
  const items: T[] = [];
  for await (const item of source) if (items.push(item) > 100) throw new Error("It does not end");
  return items;
}

const shop = { shop: "a b" };
const credentials = { token: "key" };
type Client = ReturnType<typeof createClient<typeof api>>;
/** Each way to page, and the requests that seven books take. */
const WALKS: [string, number, (client: Client) => AsyncIterable<z.infer<typeof Book>>][] = [
  ["cursor", 3, (client) => client.cursor.items(shop)],
  ["last", 3, (client) => client.last.items(shop)],
  ["search", 3, (client) => client.search.items(shop, { text: "sea" })],
  ["header", 4, (client) => client.header.items(shop)],
  ["offset", 3, (client) => client.offset.items(shop)],
  ["fromZero", 3, (client) => client.fromZero.items(shop)],
  ["untilMissing", 4, (client) => client.untilMissing.items(shop)],
  ["link", 3, (client) => client.link.items(shop)],
  ["url", 3, (client) => client.url.items(shop)],
];
beforeEach(() => void urls.splice(0));

describe.each(pairs)("pages from $name", (pair) => {
  const running = duringSuite(() => pair.start(service));
  const client = () => createClient(api, { ...running().options, credentials });

  test.each(WALKS)("%s gives every item in %i requests", async (_, requests, walk) => {
    expect(await all(walk(client()))).toEqual(books);
    expect(urls).toHaveLength(requests);
  });

  test("a walk starts where its arguments say, and keeps the others", async () => {
    const query = Object.freeze({ after: books[1], size: 2 });
    const pages = await all(client().cursor.pages(shop, query));
    expect(pages.map((page) => page.books)).toEqual([from(2, 2), from(4, 2), from(6, 2)]);
    expect(await all(client().offset.items(shop, 2))).toEqual(books.slice(2));
    expect(await all(client().fromZero.items(shop, { page: 1 }))).toEqual(books.slice(3));
    expect(await all(client().untilMissing.pages(shop, { page: 3 }))).toEqual([from(6)]);
  });

  test("a page is fetched only when the loop comes to it", async () => {
    const items = client().cursor.items(shop);
    expect(urls).toEqual([]);
    for await (const { id } of items) if (id === 3) break;
    expect(urls).toHaveLength(1);
  });

  test("a signal stops the loop in the middle of a page", async () => {
    const controller = new AbortController();
    const seen: number[] = [];
    const walk = async () => {
      for await (const { id } of client().link.items(shop, {}, { signal: controller.signal })) {
        if (seen.push(id) === 4) controller.abort();
      }
    };
    expect(await failureOf(walk())).toMatchObject({ kind: "abort" });
    expect([seen, urls.length]).toEqual([[1, 2, 3, 4], 2]);
  });
});

describe.each(hosts)("pages served by $name", (host) => {
  const server = duringSuite(() => host.start(service));

  test("Octokit's paginator walks them", async () => {
    const octokit = new (Octokit.plugin(paginateRest))({ baseUrl: server().url });
    const headers = { authorization: "Bearer key", accept: "application/json" };
    const found = await octokit.paginate("GET /shops/{shop}/link", { ...shop, headers });
    expect(found).toEqual(JSON.parse(JSON.stringify(books)));
  });

  test.each(["!", "e30", "bm90IGpzb24", "_w"])("the cursor %s is a 400", async (text) => {
    const line = `GET /shops/a/cursor?after=${text}`;
    expect(await rawRequest(server().url, line, { authorization: "Bearer key" })).toMatchObject({
      status: 400,
      json: [expect.stringContaining("expected a cursor from an earlier page")],
    });
  });
});

describe.each(transports)("cursors followed by $name", ({ transport }) => {
  const home = duringSuite(() => scriptedServer());

  test("an empty page goes on, and a cursor that comes again is an error", async () => {
    const cursors = ["a", "b", "a"];
    home().answer(() => {
      const body = JSON.stringify({ hits: [], next: cursors.shift() });
      return reply(200, { "content-type": "application/json" }, body);
    });
    const client = createClient(api, { baseUrl: home().url, transport });
    expect(await failureOf(all(client.search.items(shop, { text: "" })))).toMatchObject({
      endpoint: "search",
      messages: ["the server gave a cursor again, so its pages would never end"],
    });
    expect(home().requests).toHaveLength(3);
  });
});

test("links work under a relative baseUrl", async () => {
  const inProcess = inProcessFetch(service);
  const fetch = (url: string, init: RequestInit) => inProcess(`http://in-process${url}`, init);
  expect(
    await all(createClient(api, { baseUrl: "", fetch, credentials }).link.items(shop)),
  ).toEqual(books);
});

describe.each([0, 1, 2, 3])("a mock with the seed %i", (seed) => {
  const mock = mockService(api, { seed, verifiers });
  const running = duringSuite(() => (hosts[0] as (typeof hosts)[number]).start(mock));

  test.each(WALKS)("has %s pages that end, the same each time", async (_, __, walk) => {
    const client = createClient(api, { baseUrl: running().url, credentials });
    const items = await all(walk(client));
    expect(urls.length).toBeGreaterThan(1);
    expect(items.length).toBeGreaterThan(2);
    expect(new Set(items.map((item) => JSON.stringify(item))).size).toBe(items.length);
    expect(await all(walk(client))).toEqual(items);
  });
});

test("a cursor is a string to the document, and keeps any value", () => {
  const { paths } = openApi(api, { info: { title: "Shops", version: "1" } });
  expect(paths?.["/shops/{shop}/cursor"]?.get?.parameters).toContainEqual(
    expect.objectContaining({ name: "after", schema: { type: "string", minLength: 1 } }),
  );
  const Wide = s.opaqueCursor(s.tuple([s.int64(), s.string()]));
  const value: [bigint, string] = [2n ** 63n - 1n, "é😀?>>>~"];
  expect(Wide.encode(value)).toBe(Buffer.from(`[${value[0]},"${value[1]}"]`).toString("base64url"));
  expect(Wide.decode(Wide.encode(value))).toMatchObject({ right: value });
  // @ts-expect-error
  s.opaqueCursor(z.string().transform(Number));
});

test("the laws hold", async () => {
  expect(await checkLaws(api, { runs: 20 })).toEqual([]);
});
