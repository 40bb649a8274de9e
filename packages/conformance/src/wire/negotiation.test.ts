import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import { openApi } from "endpoints-ts/openapi";
import { implement } from "endpoints-ts/server";
import * as E from "fp-ts/lib/Either.js";
import * as t from "io-ts";
import { describe, expect, test } from "vitest";
import { duringSuite, hosts, pairs, rawRequest } from "../harness/index.js";

const csv = e.text({ mediaType: "text/csv" }).xmap(
  (line) => line.split(","),
  (cells) => cells.join(","),
);
const row = e.negotiated(e.json(t.array(t.string)), csv);
const api = {
  row: e.endpoint(e.post(e.path("row"), row), e.ok(row).addHeaders({ vary: t.string })),
  chosen: e.endpoint(e.get(e.path("chosen")), e.ok(e.json(t.string).orElse(e.text()))),
  single: e.endpoint(e.get(e.path("single")), e.ok(e.json(t.number))),
  shared: e.endpoint(
    e.post(e.path("shared"), e.json(t.unknown)),
    e.oneOf(
      e.ok(e.json(t.type({ a: t.number }))),
      e.ok(e.text()),
      e.ok(e.json(t.type({ b: t.number }))),
    ),
  ),
  picture: e.endpoint(
    e
      .put(e.path("picture"), e.bytes({ mediaType: "image/*" }))
      .addHeaders({ "content-type": t.string }),
    e.ok(e.bytes({ mediaType: "image/*" })).addHeaders({ "content-type": t.string }),
  ),
};
const service = implement(api, {
  row: (cells) => [cells, { vary: "Origin" }],
  chosen: ({ mediaType }) => (mediaType === "text/plain" ? E.right("plain") : E.left("json")),
  single: () => 1,
  shared: (body) => ({ status: 200, body: body as string }),
  picture: (bytes, headers) => [bytes, headers],
});

describe.each(hosts)("negotiation on $name", (host) => {
  const server = duringSuite(() => host.start(service));
  const ask = (accept: string | undefined) =>
    rawRequest(server().url, "POST /row", { accept, "content-type": "text/csv" }, "a,b");

  test.each([
    [undefined, '["a","b"]'],
    ["*/*", '["a","b"]'],
    ["TEXT/CSV", "a,b"],
    ["text/*", "a,b"],
    ["application/json;q=0.5, text/csv;q=0.6", "a,b"],
    ["application/json;q=0, */*", "a,b"],
    ["text/csv, */*", "a,b"],
    ["text/html,application/xml;q=0.9,*/*;q=0.8", '["a","b"]'],
  ])("Accept: %s gives %s", async (accept, text) => {
    const response = await ask(accept);
    expect(response).toMatchObject({ status: 200, text, headers: { vary: "Origin, Accept" } });
    expect(response.headers["content-type"]).toMatch(text === "a,b" ? "text/csv" : "/json");
  });

  test.each(["image/png", "*/*;q=0"])("Accept: %s is 406", async (accept) => {
    expect(await ask(accept)).toMatchObject({
      status: 406,
      json: ['header "accept": expected it to allow application/json or text/csv'],
    });
  });

  test("the handler of an orElse is told what Accept prefers", async () => {
    expect((await rawRequest(server().url, "GET /chosen", { accept: "text/*" })).text).toBe(
      "plain",
    );
    expect((await rawRequest(server().url, "GET /chosen")).text).toBe('"json"');
  });

  test("with a single type, Accept is ignored", async () => {
    const response = await rawRequest(server().url, "GET /single", { accept: "image/png" });
    expect([response.status, response.text, response.headers.vary]).toEqual([200, "1", undefined]);
  });
});

describe.each(pairs)("negotiation from $name", (pair) => {
  const link = duringSuite(() => pair.start(service));

  test("the caller gets the same value in either type", async () => {
    const client = createClient(api, link().options);
    expect((await client.row(["a,b"]))[0]).toEqual(["a,b"]);
    expect((await client.row(["a,b"], { headers: { accept: "text/csv" } }))[0]).toEqual(["a", "b"]);
  });

  test.each([{ a: 1 }, { b: 2 }, '{"a":1}'])("one status, by type and order: %j", async (body) => {
    expect(await createClient(api, link().options).shared(body)).toEqual({ status: 200, body });
  });

  test("a range of types takes its exact type from a described header", async () => {
    const sent = [Uint8Array.of(1), { "content-type": "image/png" }] as const;
    expect(await createClient(api, link().options).picture(...sent)).toEqual(sent);
  });
});

test("responses with one status are all documented", () => {
  const document = openApi(api, { info: { title: "Negotiation", version: "1" } });
  expect(document.paths?.["/shared"]?.post?.responses?.[200]).toMatchObject({
    content: {
      "application/json": { schema: { anyOf: [{ required: ["a"] }, { required: ["b"] }] } },
      "text/plain": {},
    },
  });
});
