import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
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

const lasting = {
  expires: new Date("2031-01-09T10:00:00Z"),
  maxAge: 60,
  domain: "example.com",
  path: "/app",
  secure: true,
  httpOnly: true,
  sameSite: "lax",
  partitioned: true,
  priority: "high",
} as const;
const cookies = { session: t.string, visits: s.optional(s.int()) };
const api = {
  read: e.endpoint(
    e.get(e.path("read")).addHeaders({ "X-Count": s.int(), "x-tags": t.array(t.string) }),
    e.ok(e.json(t.unknown)),
  ),
  note: e.endpoint(e.get(e.path("note")).addHeaders(e.header("x-note", t.string)), e.noContent()),
  write: e.endpoint(
    e.post(e.path("write"), e.text()),
    e.noContent().addHeaders({ "x-note": t.string, "x-left": s.optional(s.int()) }),
  ),
  jar: e.endpoint(e.get(e.path("jar")).addCookies(cookies), e.ok(e.json(t.unknown))),
  signIn: e.endpoint(e.post(e.path("in"), e.text()), e.noContent().addCookies(cookies)),
  signOut: e.endpoint(e.post(e.path("out")), e.noContent().addCookies(cookies)),
  scope: e.endpoint(e.post(e.path("scope"), e.text()), e.noContent().addCookies(cookies)),
};
const service = implement(api, {
  read: (headers) => headers,
  note: () => {},
  write: (note) => ({ "x-note": note }),
  jar: (given) => given,
  signIn: (value) => ({ session: { value, ...lasting }, visits: { value: 1 } }),
  signOut: () => ({ session: { clear: true, path: "/app" } }),
  scope: (path) => ({ session: { value: "x", path } }),
});
const TEXT = { "content-type": "text/plain" };
const UNSAFE = ["a\r\nx-injected: 1", "a\nb", "a\rb", "a\0b", " padded ", "é😀"];

describe.each(hosts)("headers and cookies on $name", (host) => {
  const server = duringSuite(() => host.start(service));

  test("names ignore case, and a list may be joined or repeated", async () => {
    const headers = { "x-COUNT": "3", "X-Tags": ["a, b", "c"] };
    const { json } = await rawRequest(server().url, "GET /read", headers);
    expect(json).toEqual({ "X-Count": 3, "x-tags": ["a", "b", "c"] });
  });

  test.each(UNSAFE)("a handler's header %j is never written", async (note) => {
    const response = await rawRequest(server().url, "POST /write", TEXT, note);
    expect(response).toMatchObject({ status: 500, json: ["Internal Server Error"] });
    expect(Object.keys(response.headers).filter((name) => name.startsWith("x-"))).toEqual([]);
    expect(server().logged.pop()).toContain('header "x-note"');
  });

  test("each cookie has a line of its own, and its value stays a value", async () => {
    const response = await rawRequest(server().url, "POST /in", TEXT, "a;b\r\nc");
    expect(response.lines("set-cookie")).toEqual([
      "session=a%3Bb%0D%0Ac; Max-Age=60; Domain=example.com; Path=/app; Expires=Thu, 09 Jan 2031 10:00:00 GMT; HttpOnly; Secure; Partitioned; Priority=High; SameSite=Lax",
      "visits=1",
    ]);
  });

  test("clearing expires a cookie", async () => {
    expect((await rawRequest(server().url, "POST /out")).lines("set-cookie")).toEqual([
      "session=; Max-Age=0; Path=/app; Expires=Thu, 01 Jan 1970 00:00:00 GMT",
    ]);
  });

  test("an attribute cannot add another", async () => {
    const response = await rawRequest(server().url, "POST /scope", TEXT, "/; Domain=example.org");
    expect([response.status, response.lines("set-cookie")]).toEqual([500, []]);
  });

  test.each(
    [
      'junk; a=%E9; b="; =; __proto__=x; session=s%20t; visits=2',
      'session="s%20t"; visits=2; session=older',
      ["session=s%20t", "visits=2"],
    ].map((cookie) => ({ cookie })),
  )("ours are read from $cookie", async ({ cookie }) => {
    const { json } = await rawRequest(server().url, "GET /jar", { cookie });
    expect(json).toEqual({ session: "s t", visits: 2 });
  });

  test("a bad cookie is named, and its value is not repeated", async () => {
    const response = await rawRequest(server().url, "GET /jar", { cookie: "visits=hunter2" });
    expect(response.json).toEqual([
      'cookie "session": expected a string, got nothing',
      expect.stringContaining('cookie "visits": expected an integer'),
    ]);
    expect(response.text).not.toContain("hunter2");
  });
});

describe.each(transports)("headers written by $name", ({ transport }) => {
  const peer = duringSuite(() => scriptedServer());

  test.each(UNSAFE)("%j is refused unsent, described or not", async (note) => {
    peer().answer(reply(204));
    const client = createClient(api, { baseUrl: peer().url, transport });
    for (const call of [client.note(note), client.signOut({ headers: { "x-note": note } })].map(
      failureOf,
    )) {
      expect(await call).toMatchObject({
        kind: "request",
        messages: [expect.stringContaining('header "x-note"')],
      });
    }
    expect(peer().requests).toEqual([]);
  });

  test("a described header beats the call's, which beats the client's", async () => {
    peer().answer(reply(204));
    const headers = { "X-Note": "client", "X-A": "client", "X-B": "client", "X-C": "client" };
    const client = createClient(api, { baseUrl: peer().url, transport, headers });
    await client.note("own", { headers: { "x-note": "call", "x-a": "call", "x-c": undefined } });
    const [sent] = peer().requests;
    expect(sent?.headers).toMatchObject({ "x-note": "own", "x-a": "call", "x-b": "client" });
    expect(sent?.lines("x-c")).toEqual([]);
  });
});

describe.each(pairs)("headers and cookies from $name", (pair) => {
  const link = duringSuite(() => pair.start(service));

  test("typed headers travel both ways", async () => {
    const client = createClient(api, link().options);
    expect(await client.read({ "X-Count": 0 })).toEqual({ "X-Count": 0, "x-tags": [] });
    expect(await client.write("a, b")).toStrictEqual({ "x-note": "a, b", "x-left": undefined });
    expect(await client.write("")).toEqual({ "x-note": "" });
  });

  test("cookies travel both ways, and are never split on a date's comma", async () => {
    const client = createClient(api, link().options);
    const value = '"é"; a=b, 50%';
    expect(await client.jar({ session: value, visits: 2 })).toEqual({ session: value, visits: 2 });
    expect(await client.signIn(value)).toEqual({
      session: { value, ...lasting },
      visits: { value: 1 },
    });
    expect(await client.signOut()).toEqual({ session: { clear: true, path: "/app" } });
  });
});
