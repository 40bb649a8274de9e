import { inspect } from "node:util";
import * as e from "endpoints-ts";
import { type CallOptions, createClient } from "endpoints-ts/client";
import * as s from "endpoints-ts/schema";
import * as t from "io-ts";
import { describe, expect, test } from "vitest";
import {
  duringSuite,
  failureOf,
  reply,
  type Script,
  scriptedServer,
  transports,
} from "../harness/index.js";

const pin = e.qs("pin", s.annotate(t.string, { secret: true }));
const api = {
  books: {
    show: e.endpoint(
      e.get(e.path("books", e.segment("id", s.int())).query(pin)),
      e.ok(e.json(t.type({ id: s.int() }))).addHeaders({ etag: t.string }),
      { auth: e.apiKeyAuth("key", { in: "query", key: "key" }) },
    ),
  },
};
const JSON_TYPE = { "content-type": "application/json" };
const GOOD = { ...JSON_TYPE, etag: "a" };

describe.each(transports)("errors of a call on $name", ({ transport }) => {
  const peer = duringSuite(() => scriptedServer());
  const fail = async (baseUrl: string, options?: CallOptions) => {
    const client = createClient(api, { baseUrl, transport, credentials: { key: "hunter2" } });
    const error = await failureOf(client.books.show(7, "hunter2", options));
    const url = `${baseUrl}/books/7?pin=***`;
    expect(error).toMatchObject({ endpoint: "books.show", method: "GET", url });
    expect(inspect(error, { depth: 10 })).not.toContain("hunter2");
    return error;
  };

  test.each<[string, Script | Buffer, object]>([
    [
      "a refusal",
      reply(400, JSON_TYPE, '["one","two"]'),
      { kind: "status", status: 400, messages: ["one", "two"] },
    ],
    [
      "a proxy's page",
      reply(502, { "content-type": "text/html" }, "<title>Bad Gateway</title><p>…"),
      { kind: "status", status: 502, messages: ["Bad Gateway"] },
    ],
    [
      "a page that repeats the URL",
      ({ line }) => reply(404, JSON_TYPE, JSON.stringify({ message: `${line} not found` })),
      { kind: "status", status: 404, messages: [expect.stringContaining("not found")] },
    ],
    ["an undeclared success", reply(201, GOOD, '{"id":7}'), { kind: "status", status: 201 }],
    [
      "a wrong value",
      reply(200, GOOD, '{"id":"7"}'),
      { kind: "body", status: 200, messages: ['body id: expected an integer, got "7"'] },
    ],
    ["broken JSON", reply(200, GOOD, '{"id":'), { kind: "body", status: 200 }],
    [
      "a missing header",
      reply(200, JSON_TYPE, '{"id":7}'),
      { kind: "header", messages: ['header "etag": expected a string, got nothing'] },
    ],
    ["a dead socket", (_, socket) => void socket.destroy(), { kind: "network", status: undefined }],
    [
      "a body cut short",
      reply(200, { ...GOOD, "content-length": "80" }, '{"id":7}'),
      { kind: "network", status: 200 },
    ],
  ])("%s", async (_, script, expected) => {
    peer().answer(script);
    expect(await fail(peer().url)).toMatchObject(expected);
  });

  test("a port that has closed", async () => {
    const gone = await scriptedServer();
    await gone.close();
    expect(await fail(gone.url)).toMatchObject({
      kind: "network",
      messages: [expect.stringContaining("ECONNREFUSED")],
    });
  });

  test("a timeout", async () => {
    peer().answer(() => {});
    expect(await fail(peer().url, { timeout: 30 })).toMatchObject({ kind: "timeout" });
  });

  test("an abort, before the call or during it", async () => {
    const controller = new AbortController();
    peer().answer(() => controller.abort("enough"));
    for (const _ of ["during", "before"]) {
      const error = await fail(peer().url, { signal: controller.signal });
      expect(error).toMatchObject({ kind: "abort", cause: "enough" });
    }
    expect(peer().requests).toHaveLength(1);
  });
});

test("a limit that is undefined keeps its default", async () => {
  const list = e.endpoint(e.get(e.path("list")), e.ok(e.json(t.array(t.number))));
  const limits = { messages: undefined, depth: undefined, body: undefined } as object;
  const fetch = async () => Response.json([1, 2]);
  expect(await createClient(list, { baseUrl: "/", fetch, limits })()).toEqual([1, 2]);
});
