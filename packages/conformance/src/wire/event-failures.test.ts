import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import { openApi } from "endpoints-ts/openapi";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import { mockService } from "endpoints-ts/testkit";
import { describe, expect, test } from "vitest";
import {
  drain,
  duringSuite,
  failureOf,
  hosts,
  pairs,
  rawRequest,
  reply,
  scriptedServer,
  transports,
} from "../harness/index.js";

const failures = {
  quota: e.response(429, e.json(s.object({ used: s.int64(), until: s.dateTime() }))),
  gone: e.response(410).addHeaders({ "x-moved": s.string() }).addCookies({ session: s.string() }),
  busy: e.response(503, e.text()),
};
const quota = { used: 2n ** 60n + 1n, until: new Date(0) };
const request = (name: string) => e.get(e.path(name, e.segment("how", s.string())));
const api = {
  told: e.endpoint(request("told"), e.ok(e.events(s.int(), { failures: true, end: "[DONE]" })), {
    failures,
  }),
  cut: e.endpoint(request("cut"), e.ok(e.events(s.int())), { failures }),
};
class Overload extends Error {}
const service = implement(
  api,
  {
    onError: (error, { fail }) =>
      error instanceof Overload ? fail("busy", "try\nlater") : undefined,
  },
  {
    async *told(how, { fail }) {
      if (how === "early") fail("quota", quota);
      yield { data: 1 };
      if (how === "quota") fail("quota", quota);
      if (how === "gone")
        fail("gone", [{ "x-moved": "b" }, { session: { value: "hidden", httpOnly: true } }]);
      if (how === "misfit") fail("quota", {} as never);
      if (how === "forged") yield { event: "failure", data: 2 };
      throw how === "busy" ? new Overload() : new Error("a bug");
    },
    async *cut(_, { fail }) {
      yield { data: 1 };
      fail("quota", quota);
    },
  },
);

describe.each(pairs)("a failure among events, from $name", (pair) => {
  const link = duringSuite(() => pair.start(service));
  const client = () => createClient(api, link().options);

  test.each([
    ["quota", 429, quota],
    ["gone", 410, [{ "x-moved": "b" }, {}]],
    ["busy", 503, "try\nlater"],
  ])("%s reaches the caller after the items, and is not logged", async (name, status, value) => {
    expect(await drain(await client().told(name))).toMatchObject({
      items: [{ data: 1 }],
      error: { name: "ClientError", kind: "status", status, failure: { name, status, value } },
    });
    expect(link().logged).toEqual([]);
  });

  test("before the first event it is a response", async () => {
    expect(await failureOf(client().told("early"))).toMatchObject({ failure: { value: quota } });
  });

  test.each([
    ["told", "bug", "a bug"],
    ["told", "misfit", 'The failure "quota" of told does not fit'],
    ["told", "forged", "is kept for what fail() throws"],
    ["cut", "quota", 'failed with "quota"'],
  ] as const)("%s: %s cuts the connection", async (name, how, message) => {
    const error = await client()
      [name](how)
      .then(drain)
      .then(
        (read) => read.error,
        (thrown) => thrown,
      );
    expect(error).toMatchObject({ kind: "network" });
    expect(link().logged).toContainEqual(expect.stringContaining(message));
  });
});

describe.each(hosts)("a failure event on $name", (host) => {
  const server = duringSuite(() => host.start(service));

  test("is the last, and holds no cookie", async () => {
    const data = { name: "gone", status: 410, headers: { "x-moved": "b" }, body: "" };
    const { text, isComplete } = await rawRequest(server().url, "GET /told/gone");
    expect(text).toBe(`data: 1\n\nevent: failure\ndata: ${JSON.stringify(data)}\n\n`);
    expect(isComplete).toBe(true);
  });
});

describe.each(transports)("another server's failure event on $name", ({ transport }) => {
  const peer = duringSuite(() => scriptedServer());

  test.each([
    ['{"name":"newer","status":402}', { kind: "status", status: 402, failure: undefined }],
    ['{"name":"quota","status":429,"body":"{}"}', { kind: "body", failure: undefined }],
    ['{"name":"quota","status":200}', { kind: "body" }],
    ["null", { kind: "body" }],
  ])("%s is an error", async (data, error) => {
    peer().answer(
      reply(200, { "content-type": "text/event-stream" }, `event: failure\ndata: ${data}\n\n`),
    );
    const client = createClient(api, { baseUrl: peer().url, transport });
    expect(await drain(await client.told("any"))).toMatchObject({ items: [], error });
  });
});

test("the document has the event, with each failure", () => {
  const { paths } = openApi(api, { openapi: "3.2", info: { title: "Feed", version: "1" } });
  const anyOf = [
    {
      properties: {
        name: { const: "quota" },
        status: { const: 429 },
        body: { contentSchema: { required: ["used", "until"] } },
      },
    },
    { properties: { name: { const: "gone" } } },
    { properties: { name: { const: "busy" } } },
  ];
  const event = { properties: { event: { const: "failure" }, data: { contentSchema: { anyOf } } } };
  expect(paths?.["/told/{how}"]?.get?.responses?.[200]).toMatchObject({
    content: { "text/event-stream": { itemSchema: { anyOf: [{}, event, {}] } } },
  });
});

const telling = e.textEvents({ failures: true });
test.each([
  [e.endpoint(request("a"), e.ok(telling)), "declares no failures"],
  [e.endpoint(e.post(e.path("a"), telling), e.ok(), { failures }), "only a response can fail"],
  [
    e.endpoint(request("a"), e.ok(telling), { failures: { odd: e.response(400, e.bytes()) } }),
    "no event can hold",
  ],
  [
    e.endpoint(request("a"), e.ok(e.namedEvents({ failure: s.int() }, { failures: true })), {
      failures,
    }),
    "keeps for itself",
  ],
])("what could not travel is refused at mount: %#", (endpoint, message) => {
  expect(() => mockService(endpoint)).toThrow(message);
});
