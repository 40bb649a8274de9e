import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import { webSockets } from "endpoints-ts/client/socket";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import Fastify from "fastify";
import * as t from "io-ts";
import { describe, expect, test } from "vitest";
import { WebSocket } from "ws";
import {
  collect,
  duringSuite,
  failureOf,
  fastifyHost,
  hosts,
  pairs,
  rawRequest,
} from "../harness/index.js";

const Data = s.record(s.string(), t.unknown);
const done = e.noContent();
const api = {
  body: e.endpoint(e.post(e.path("body"), e.json(Data)), done),
  lines: e.endpoint(e.post(e.path("lines"), e.jsonLines(Data)), done),
  form: e.endpoint(e.post(e.path("form"), e.form({ a: Data })), done),
  upload: e.endpoint(e.post(e.path("upload"), e.multipart({ a: Data })), done),
  query: e.endpoint(e.get(e.path("query").query({ a: Data })), done),
  segment: e.endpoint(e.get(e.path("segment", e.segment("a", Data))), done),
  header: e.endpoint(e.get(e.path("header")).addHeaders({ a: Data }), done),
  cookie: e.endpoint(e.get(e.path("cookie")).addCookies({ a: Data }), done),
  rpc: e.multiplexed(e.path("rpc"), { put: { request: s.object({ a: Data }), response: done } }),
};
const nothing = () => {};
const service = implement(api, {
  body: nothing,
  lines: async (items) => void (await collect(items)),
  form: nothing,
  upload: nothing,
  query: nothing,
  segment: nothing,
  header: nothing,
  cookie: nothing,
  rpc: { put: nothing },
});

const REFUSED = [
  '{"__proto__":{"admin":true}}',
  '{"a":[{"__proto__":1}]}',
  '{"\\u005f_pr\\u006Fto__" :{}}',
  '{"a":{"constructor":{"prototype":{}}}}',
  `{"a":"${"a".repeat(600)}","__proto__":null}`,
];
const ACCEPTED = [
  '{"constructor":1,"prototype":{}}',
  '{"constructor":{"name":"prototype"}}',
  '{"a":"__proto__","b\\"__proto__":1}',
];
const CASES = [
  ...REFUSED.map((json) => [json, 400] as const),
  ...ACCEPTED.map((json) => [json, 204] as const),
];

test("a plain Fastify route draws the same line", async () => {
  const app = Fastify().post("/", (_, reply) => reply.code(204).send());
  const headers = { "content-type": "application/json" };
  for (const [payload, status] of CASES) {
    expect((await app.inject({ method: "POST", url: "/", headers, payload })).statusCode).toBe(
      status,
    );
  }
});

describe.each(hosts)("keys that could change a prototype, on $name", (host) => {
  const server = duringSuite(() => host.start(service));
  const get = (target: string, headers = {}) => rawRequest(server().url, `GET ${target}`, headers);
  const post = (path: string, type: string, body: string) =>
    rawRequest(server().url, `POST /${path}`, { "content-type": type }, body);
  const part = (json: string) =>
    `--b\r\nContent-Disposition: form-data; name=a\r\n\r\n${json}\r\n--b--`;

  test.each<[string, (json: string, escaped: string) => ReturnType<typeof get>]>([
    ["a body", (json) => post("body", "application/json", json)],
    ["JSON lines", (json) => post("lines", "application/x-ndjson", `{}\n${json}\n`)],
    ["a form", (_, escaped) => post("form", "application/x-www-form-urlencoded", `a=${escaped}`)],
    ["a part", (json) => post("upload", "multipart/form-data; boundary=b", part(json))],
    ["a query", (_, escaped) => get(`/query?a=${escaped}`)],
    ["a segment", (_, escaped) => get(`/segment/${escaped}`)],
    ["a header", (json) => get("/header", { a: json })],
    ["a cookie", (_, escaped) => get("/cookie", { cookie: `a=${escaped}` })],
    ["a multiplexed body", (json) => post("rpc", "application/json", `{"kind":"put","a":${json}}`)],
  ])("are refused in %s", async (_, send) => {
    for (const [json, status] of CASES) {
      expect((await send(json, encodeURIComponent(json))).status, json).toBe(status);
    }
  });

  test("the refusal says where the key is", async () => {
    expect((await post("body", "application/json", '{"a":[{"__proto__":1}]}')).json).toEqual([
      "body a[0].__proto__: is a key that servers refuse, since it could change a prototype",
    ]);
  });
});

describe.each(pairs)("keys that could change a prototype, from $name", (pair) => {
  const link = duringSuite(() => pair.start(service));

  test("are refused by the client in any body", async () => {
    const client = createClient(api, link().options);
    const calls = (a: Record<string, unknown>) => [
      () => client.body(a),
      () => client.lines([a]),
      () => client.form({ a }),
      () => client.upload({ a }),
      () => client.rpc.put({ a }),
    ];
    for (const call of REFUSED.flatMap((json) => calls(JSON.parse(json)))) {
      expect(await failureOf(call())).toMatchObject({
        kind: "request",
        messages: [expect.stringContaining("could change a prototype")],
      });
    }
    for (const call of ACCEPTED.flatMap((json) => calls(JSON.parse(json)))) await call();
  });
});

describe("keys that could change a prototype, on a socket", () => {
  const chat = e.endpoint(
    e.get(e.path()),
    e.webSocket({ fromClient: e.json(Data), fromServer: e.json(Data) }),
  );
  const poisoned = () => JSON.parse('{"__proto__":1}');
  const server = duringSuite(() =>
    fastifyHost.start(
      implement(chat, () => async (socket) => {
        await socket.send(poisoned());
        await collect(socket);
      }),
    ),
  );

  test("close it with 1007", async () => {
    const socket = new WebSocket(server().url);
    socket.on("open", () => socket.send('{"__proto__":1}'));
    expect(await new Promise((resolve) => socket.on("close", resolve))).toBe(1007);
  });

  test("are plain data to a client, which does not send them", async () => {
    const socket = await createClient(chat, { baseUrl: server().url, sockets: webSockets() })();
    expect((await failureOf(socket.send(poisoned()))).kind).toBe("request");
    const { value } = await socket[Symbol.asyncIterator]().next();
    expect(Object.keys(value)).toEqual(["__proto__"]);
    socket.close();
  });
});
