import * as e from "endpoints-ts";
import { createClient, urlOf } from "endpoints-ts/client";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import * as t from "io-ts";
import { describe, expect, test } from "vitest";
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

const word = (name: string, around?: { prefix?: string; suffix?: string }) =>
  e.segment(name, t.string, around);
const at = <T extends e.Slots>(path: e.Path<T>) => e.endpoint(e.get(path), e.ok(e.json(t.unknown)));

const api = {
  root: at(e.path()),
  stock: at(e.path("shops", word("shop"), "stock")),
  books: at(e.path("books")),
  slashed: at(e.path("shelves/")),
  newBook: at(e.path("books", "new")),
  book: at(e.path("books", e.segment("id", s.int()))),
  author: at(e.path("authors", word("name"))),
  newAuthor: at(e.path("authors", "new")),
  purge: at(e.path("jobs:purge")),
  pause: at(e.path("jobs", word("id", { suffix: ":pause" }))),
  job: at(e.path("jobs", word("id"))),
  file: at(e.path("files", word("name", { suffix: ".json" }))),
  user: at(e.path("users", word("id", { prefix: "id-" }))),
  spelt: at(e.path("café", "50% off", "a+b(c)")),
  rest: at(e.path("tree", word("root"), e.remainingSegments())),
  big: at(e.path("big", e.segment("n", s.bigint()))),
};
const service = implement(api, {
  root: () => "root",
  stock: (shop) => shop,
  books: () => "books",
  slashed: () => "slashed",
  newBook: () => "new book",
  book: (id) => id,
  author: (name) => name,
  newAuthor: () => "new author",
  purge: () => "purge",
  pause: (id) => ({ pause: id }),
  job: (id) => ({ job: id }),
  file: (name) => name,
  user: (id) => id,
  spelt: () => "spelt",
  rest: (root, rest) => [root, rest],
  big: (n) => String(n + 1n),
});

const SPELLINGS = [
  ["q3/plan", "q3%2Fplan"],
  ["red fox", "red%20fox"],
  ["g++", "g%2B%2B"],
  ["50%", "50%25"],
  ["%2F", "%252F"],
  ["%25", "%2525"],
  ["a?b#c", "a%3Fb%23c"],
  ["a;b:c", "a%3Bb%3Ac"],
  ["a\\b\n", "a%5Cb%0A"],
  ["...", "..."],
  ["é😀", "%C3%A9%F0%9F%98%80"],
] as const;

describe.each(hosts)("paths served by $name", (host) => {
  const server = duringSuite(() => host.start(service));
  const get = (target: string) => rawRequest(server().url, `GET ${target}`);

  test.each<[string, unknown]>([
    ...SPELLINGS.map(([value, spelt]): [string, unknown] => [`/shops/${spelt}/stock`, value]),
    ["/", "root"],
    ["/shops/g++/stock", "g++"],
    ["/books/new", "new book"],
    ["/books/%6Eew", "new book"],
    ["/books/007", 7],
    ["/authors/new", "new author"],
    ["/authors/newer", "newer"],
    ["/shelves/", "slashed"],
    ["/jobs:purge", "purge"],
    ["/jobs/7:pause", { pause: "7" }],
    ["/jobs/a:b:pause", { pause: "a:b" }],
    ["/jobs/7:paused", { job: "7:paused" }],
    ["/files/a.b.json", "a.b"],
    ["/files/a.json.json", "a.json"],
    ["/users/id-id-7", "id-7"],
    ["/caf%C3%A9/50%25%20off/a+b(c)", "spelt"],
    ["/tree/r/a%2Fb/c", ["r", "a%2Fb/c"]],
    ["/tree/r%2Fs/a//b/?q=1", ["r/s", "a//b/"]],
    ["/tree/r//a", ["r", "/a"]],
    ["/tree/r/", ["r", ""]],
    [`/authors/${"x".repeat(600)}`, "x".repeat(600)],
  ])("%.60s reaches its handler", async (target, value) => {
    expect(await get(target)).toMatchObject({ status: 200, json: value });
  });

  test.each([
    "/shops//stock",
    "/books/",
    "//books",
    "/BOOKS",
    "/shelves",
    "/jobsX",
    "/jobs:purged",
    "/files/aXjson",
    "/files/.json",
    "/users/7",
    "/users/id-",
    "/tree//a",
  ])("%s is 404", async (target) => {
    expect((await get(target)).status).toBe(404);
  });

  test("a value that does not fit is 400", async () => {
    expect(await get("/books/abc")).toMatchObject({
      status: 400,
      json: ['path parameter "id": expected an integer, got "abc"'],
    });
  });

  test.each(["/books/%E9", "/authors/%E9", "/authors/50%", "/tree/r/%E9"])(
    "%s is 400, naming the encoding",
    async (target) => {
      expect(await get(target)).toMatchObject({
        status: 400,
        json: [expect.stringContaining("is not valid percent-encoded UTF-8")],
      });
    },
  );

  test("a path with an empty value is 404 for every method", async () => {
    expect((await rawRequest(server().url, "DELETE /shops//stock")).status).toBe(404);
  });

  test("HEAD on a GET endpoint has its headers and no body", async () => {
    const whole = await get("/authors/%C3%A9");
    const head = await rawRequest(server().url, "HEAD /authors/%C3%A9");
    expect(head).toMatchObject({ status: 200, text: "" });
    expect(head.headers["content-type"]).toBe(whole.headers["content-type"]);
    expect(head.headers["content-length"]).toBe("4");
  });
});

describe.each(transports)("paths written by $name", ({ transport }) => {
  const peer = duringSuite(() => scriptedServer());
  const clientAt = (base = "") => {
    peer().answer(reply(200, { "content-type": "application/json" }, "1"));
    return createClient(api, { baseUrl: peer().url + base, transport });
  };
  const lines = () => peer().requests.map(({ line }) => line);

  test.each(SPELLINGS)("%j is sent as %s", async (value, spelt) => {
    await clientAt().stock(value);
    expect(lines()).toEqual([`GET /shops/${spelt}/stock HTTP/1.1`]);
  });

  test.each(["", ".", "..", "\ud83d"])("the segment %j is refused unsent", async (value) => {
    const error = await failureOf(clientAt().stock(value));
    expect(error).toMatchObject({
      kind: "request",
      messages: [expect.stringContaining('path parameter "shop"')],
    });
    expect(lines()).toEqual([]);
  });

  test.each(["..", "a/../b", "a/%2e%2E/b", "./a", "a?b", "a#b", "a\\..", "a b", "50%", "%E9"])(
    "the remaining segments %j are refused unsent",
    async (rest) => {
      const error = await failureOf(clientAt().rest("r", rest));
      expect(error).toMatchObject({ kind: "request", messages: [expect.stringContaining("path")] });
      expect(lines()).toEqual([]);
    },
  );

  test.each([
    ["/v2", "/v2/books/7"],
    ["/v2/", "/v2/books/7"],
    ["/gw/v2/", "/gw/v2/books/7"],
    ["/", "/books/7"],
  ])("the base %s gives %s", async (base, target) => {
    await clientAt(base).book(7);
    expect(lines()).toEqual([`GET ${target} HTTP/1.1`]);
  });
});

describe.each(pairs)("paths from $name", (pair) => {
  const link = duringSuite(() => pair.start(service));

  test("values arrive equal, with or without literal text around them", async () => {
    const client = createClient(api, link().options);
    for (const [value] of SPELLINGS) {
      expect(await client.stock(value)).toBe(value);
      expect(await client.file(value)).toBe(value);
      expect(await client.user(value)).toBe(value);
      expect(await client.pause(value)).toEqual({ pause: value });
    }
    expect(await client.rest("r", "a%2Fb/c")).toEqual(["r", "a%2Fb/c"]);
    expect(await client.big(9007199254740995n)).toBe("9007199254740996");
    expect([await client.root(), await client.spelt()]).toEqual(["root", "spelt"]);
  });
});

test("a relative base URL keeps its prefix", async () => {
  const urls: string[] = [];
  const fetch = async (url: string) => Response.json(urls.push(url));
  await createClient(api, { baseUrl: "/v2/", fetch }).book(7);
  await createClient(api, { baseUrl: "", fetch }).book(7);
  expect(urls).toEqual(["/v2/books/7", "/books/7"]);
});

test("urlOf gives the URL of a call without making it", () => {
  const search = e.path("books", e.segment("n", s.bigint())).query({ q: s.optional(t.string) });
  expect(urlOf(api.stock, "q3/plan")).toBe("/shops/q3%2Fplan/stock");
  expect(urlOf(search, 9007199254740995n, { q: "a&b" })).toBe("/books/9007199254740995?q=a%26b");
  expect(urlOf(search, 1n)).toBe("/books/1");
  expect(() => urlOf(api.stock, "..")).toThrow('path parameter "shop"');
});
