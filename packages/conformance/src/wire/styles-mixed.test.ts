import * as e from "endpoints-ts";
import { createClient, urlOf } from "endpoints-ts/client";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import { checkLaws } from "endpoints-ts/testkit";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { duringSuite, failureOf, hosts, pairs, rawRequest } from "../harness/index.js";

const seen: unknown[] = [];
const see = (value: unknown) => void seen.push(value);

const Words = s.array(s.string());
const Others = s.styled(s.record(s.string(), s.union([s.string(), Words])), { style: "form" });
const Open = z.object({ since: z.date().optional(), size: z.int().default(9) }).catchall(z.int());
const Loose = s.styled(Open, { style: "form" });
const mixed = {
  search: e.endpoint(
    e.get(
      e.path("search").query({ page: s.optional(s.int()), ids: s.array(s.int()), others: Others }),
    ),
    e.noContent(),
    { auth: [e.apiKeyAuth("key", { in: "query", key: "key" }), e.anonymous] },
  ),
  loose: e.endpoint(
    e.post(e.path("loose").query(e.qs("query", Loose)), e.form({ Loose })),
    e.noContent(),
  ),
  lists: e.endpoint(
    e.get(
      e
        .path(
          "lists",
          e.segment("a", Words, { prefix: "é", suffix: ".json" }),
          e.segment("b", Words),
          e.remainingSegments(),
        )
        .query({ c: s.commaSeparated(s.string()) }),
    ),
    e.noContent(),
  ),
  resize: e.endpoint(
    e.post(e.path("resize"), e.form({ sizes: s.styled(Words, { style: "pipeDelimited" }) })),
    e
      .noContent()
      .addHeaders(
        e.header(
          "size",
          s.styled(s.record(s.string(), s.int()), { style: "simple", explode: true }),
        ),
      ),
  ),
};
const mixedService = implement(
  mixed,
  { verifiers: { key: () => "someone" } },
  {
    search: see,
    loose: (query, form) => see([query, form.Loose]),
    lists: (a, b, rest, { c }) => see([a, b, rest, c]),
    resize: ({ sizes }) => Object.fromEntries(sizes.map((size) => [size, size.length])),
  },
);

describe.each(pairs)("from $name", (pair) => {
  const link = duringSuite(() => pair.start(mixedService));
  const client = () => createClient(mixed, { ...link().options, credentials: { key: "secret" } });

  test("a query keeps unknown keys, but not its neighbours or a credential", async () => {
    const query = {
      page: 2,
      ids: [1],
      others: { "a b": "1", "tag[x]": ["s", "m"], constructor: "" },
    };
    await client().search(query);
    expect(seen.pop()).toEqual(query);
  });

  test("a zod object keeps them as its catchall says, in a query and in a form", async () => {
    await client().loose({ width: 3 }, { Loose: { size: 1, height: 4 } });
    expect(seen.pop()).toEqual([
      { size: 9, width: 3 },
      { size: 1, height: 4 },
    ]);
  });

  test.each(["page", "ids[]"])("the unknown key %s cannot pose as a neighbour", async (key) => {
    expect(await failureOf(client().search({ others: { [key]: "3" } }))).toMatchObject({
      kind: "request",
    });
  });

  test("an item of a joined list may hold a comma", async () => {
    await client().lists(["a,b", "c"], ["a", "b,c"], "a,b,c/", { c: ["a,b", "c"] });
    expect(seen.pop()).toEqual([["a,b", "c"], ["a", "b,c"], "a,b,c/", ["a,b", "c"]]);
  });

  test("a form's field and a response's header have styles", async () => {
    expect(await client().resize({ sizes: ["s", "xl"] })).toEqual({ s: 1, xl: 2 });
  });
});

describe.each(hosts)("commas read by $name", (host) => {
  const server = duringSuite(() => host.start(mixedService));

  test.each([
    ["a%2Cb,c", ["a,b", "c"]],
    ["a%2Cb%2cc", ["a", "b", "c"]],
    ["a%252Cb,c", ["a%2Cb", "c"]],
  ])("%s is %j", async (text, items) => {
    await rawRequest(server().url, `GET /lists/%C3%A9${text}.json/${text}/?c=${text}`);
    expect(seen.pop()).toEqual([items, items, "", items]);
  });
});

test("a list in a path is joined by bare commas, and its only item cannot hold one", () => {
  const url = e.path(e.segment("ids", Words));
  expect(urlOf(url, ["a", "b"])).toBe("/a,b");
  expect(() => urlOf(url, ["a,b"])).toThrow("has a comma");
});

test("the laws hold", async () => {
  expect(await checkLaws(mixed, { runs: 30 })).toEqual([]);
});

const exploded = (codec: s.AnyCodec) => s.styled(codec, { style: "form" });
test.each([
  [
    e.get(e.path("a").query({ q: s.styled(Words, { style: "matrix" }) })),
    'cannot have the style "matrix"; use "form"',
  ],
  [e.get(e.path(e.segment("q", s.bracketed(Words)))), "for a query or a form"],
  [e.get(e.path("a").query({ q: exploded(s.array(s.object({}))) })), "use s.bracketed()"],
  [
    e.get(e.path("a").query({ q: exploded(s.object({ n: s.int() })), n: s.int() })),
    'explodes into "n"',
  ],
  [e.get(e.path("a").query({ q: Others, r: Others })), "only one can"],
  [e.post(e.path("a"), e.multipart({ q: s.bracketed(Words) })), "a part of an upload"],
])("a style that cannot work is refused, by server and client: %#", async (request, message) => {
  const broken = e.endpoint(request as e.Request<[unknown]>, e.noContent());
  expect(() => implement(broken, () => {})).toThrow(message);
  const call = async () =>
    createClient(broken, { baseUrl: "http://unused", fetch: () => Promise.reject() })({});
  await expect(call()).rejects.toThrow(message);
});

test.each([
  e.get(e.path("a").query(Open)),
  e.post(e.path("a"), e.form(z.looseObject({ n: z.int() }))),
])("a schema whose unknown keys would be lost is refused with the remedy: %#", (request) => {
  const broken = e.endpoint(request as e.Request<[unknown]>, e.noContent());
  expect(() => implement(broken, () => {})).toThrow('s.styled(schema, { style: "form" })');
});

test("a row that the table lacks does not compile", () => {
  // @ts-expect-error
  expect(() => s.styled(Words, { style: "pipeDelimited", explode: true })).toThrow(
    "cannot explode",
  );
  // @ts-expect-error
  expect(() => s.styled(Words, { style: "csv" })).toThrow("one of matrix");
});
