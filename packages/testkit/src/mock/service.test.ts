import { createClient } from "@endpoints-ts/client";
import * as e from "@endpoints-ts/core";
import { operationsOf } from "@endpoints-ts/core/interpreter";
import * as s from "@endpoints-ts/schema";
import type { Service } from "@endpoints-ts/server";
import { inProcessFetch } from "@endpoints-ts/server/web";
import * as fc from "fast-check";
import * as t from "io-ts";
import { expect, test } from "vitest";
import { mockService, requestArbitrary } from "../index.js";
import { zoo } from "../testing/zoo.js";

const over = (service: Service) => ({
  baseUrl: "http://mock",
  fetch: inProcessFetch(service, { log: () => {} }),
});
const mock = over(mockService(zoo));
const client = createClient(zoo, { ...mock, credentials: { token: "anything" } });

test.each(operationsOf(zoo))(
  "$name answers generated requests as described",
  async ({ endpoint }) => {
    const call = createClient(endpoint, { ...mock, credentials: { token: "anything" } as never });
    for (const args of fc.sample(requestArbitrary(endpoint), { seed: 1, numRuns: 10 })) {
      await expect(call(...args)).resolves.not.toBeUndefined();
    }
  },
);

test("data is plausible, and depends on the seed and the URL alone", async () => {
  const book = await client.books.show(1);
  expect(book?.title).toMatch(/^[A-Z][a-z]+( [A-Z][a-z]+)+$/);
  expect(book?.addedAt.getUTCFullYear()).toBeGreaterThan(2019);
  expect(await client.books.show(2)).not.toEqual(book);
  expect(await createClient(zoo, over(mockService(zoo))).books.show(1)).toEqual(book);
  expect(await createClient(zoo, over(mockService(zoo, { seed: 1 }))).books.show(1)).not.toEqual(
    book,
  );
});

test("examples of an entity, a codec and a header are the answer", async () => {
  const name = s.annotate(t.string, { examples: ["Emma"] });
  const api = {
    whole: e.endpoint(
      e.get(e.path("a")),
      e.ok(e.json(s.dateTime(), { examples: { epoch: new Date(0) } })),
    ),
    part: e.endpoint(
      e.get(e.path("b")),
      e
        .ok(e.json(t.type({ name })))
        .addHeaders(e.header("etag", t.string, { examples: { first: "v1" } })),
    ),
  };
  const examples = createClient(api, over(mockService(api)));
  expect(await examples.whole()).toEqual(new Date(0));
  expect(await examples.part()).toEqual([{ name: "Emma" }, "v1"]);
});

test("the first success is the answer, unless Prefer asks for a declared status", async () => {
  const book = { id: 1, title: "a", price: 1, addedAt: new Date(0) };
  const asking = (code: number) => ({ headers: { prefer: `code=${code}` } });
  expect((await client.books.add(book)).status).toBe(201);
  expect((await client.books.add(book, asking(418))).status).toBe(418);
  expect(await client.books.show(1, asking(404))).toBeUndefined();
  await expect(client.books.show(1, asking(410))).rejects.toThrow("books.show has 200, 404");
});

test("requests are checked, streamed ones too", async () => {
  expect((await mock.fetch("/books/abc", {})).status).toBe(400);
  const headers = { "content-type": "application/x-ndjson" };
  expect((await mock.fetch("/lines", { method: "POST", headers, body: "{}\n" })).status).toBe(400);
});

test("a stream has items and ends, and a multiplexed kind has its own answer", async () => {
  const events = [];
  for await (const event of await client.lines([])) events.push(event.data.addedAt);
  expect(events.length).toBeGreaterThan(2);
  expect(await client.rpc.add({ a: 1 })).toBeTypeOf("number");
  expect(await client.rpc.greet({ name: "a" })).toBeTypeOf("string");
});

test("credentials are required, and a verifier of one's own judges them", async () => {
  await expect(createClient(zoo, mock).books.remove(1)).rejects.toMatchObject({ status: 401 });
  const strict = mockService(
    zoo,
    {
      verifiers: { token: (token) => token === "good" && { owns: 7, scopes: ["write"] } },
    },
    { books: { remove: (id, { principal }) => id === principal.owns } },
  );
  const as = (token: string) =>
    createClient(zoo, { ...over(strict), credentials: { token } }).books;
  expect([await as("good").remove(7), await as("good").remove(8)]).toEqual([true, false]);
  await expect(as("bad").remove(7)).rejects.toMatchObject({ status: 401 });
  expect(await as("bad").show(1)).toEqual(await client.books.show(1));
});

test("a handler under a wrong key is refused", () => {
  // @ts-expect-error: there is no such endpoint
  expect(() => mockService(zoo, {}, { books: { shw: () => 1 } })).toThrow(
    "handlers.books.shw is no part of the API",
  );
});

test("handlers in the place of the options are refused", () => {
  // @ts-expect-error: the options come first
  expect(() => mockService(zoo, { books: {} })).toThrow('"books" is not an option');
});

test("a response without values fails alone, and says why", async () => {
  const Never = t.refinement(t.string, () => false, "Iban");
  const api = { ...zoo, iban: e.endpoint(e.get(e.path("iban")), e.ok(e.json(Never))) };
  const partial = createClient(api, over(mockService(api)));
  await expect(partial.iban()).rejects.toThrow("Found no value for Iban");
  expect(await partial.books.show(1)).toBeDefined();
});

const failing = e.endpoint(e.get(e.path("books", { id: s.int() })), e.ok(e.text()), {
  failures: {
    lent: e.conflict(e.json(t.literal("lent"))),
    lost: e.conflict(e.json(t.literal("lost"))).addHeaders({ since: s.int() }),
    down: e.response("5XX"),
  },
});

test.each([
  ["code=409", 409, "lent", '"lent"'],
  ["failure=lost", 409, "lost", '"lost"'],
  ["code=500", 500, "down", ""],
  ["failure=gone", 400, null, expect.stringContaining("has lent, lost, down")],
  ["code=404", 400, null, expect.stringContaining("has 200, 409, 500")],
])("Prefer: %s gets %i and the failure %s", async (prefer, status, name, body) => {
  const answer = await over(mockService(failing)).fetch("http://mock/books/1", {
    headers: { prefer },
  });
  expect([answer.status, answer.headers.get("failure-name"), await answer.text()]).toEqual([
    status,
    name,
    body,
  ]);
});
