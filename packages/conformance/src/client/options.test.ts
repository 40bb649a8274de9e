import * as e from "endpoints-ts";
import { type CallOptions, type ClientOptions, createClient } from "endpoints-ts/client";
import { undiciTransport } from "endpoints-ts/client/undici";
import * as s from "endpoints-ts/schema";
import { describe, expect, test, vi } from "vitest";
import { duringSuite, failureOf, reply, scriptedServer, transports } from "../harness/index.js";

const Patch = s.object({ title: s.string() });
const MERGE = "application/merge-patch+json";
const csv = e.text({ mediaType: "text/csv" }).xmap(
  (title) => ({ title }),
  ({ title }) => title,
);
const api = {
  ping: e.endpoint(e.get(e.path("ping")), e.noContent()),
  patch: e.endpoint(
    e.patch(e.path("book"), e.negotiated(e.json(Patch), e.json(Patch, { mediaType: MERGE }), csv)),
    e.noContent(),
  ),
};

describe.each(transports)("on $name", ({ transport }) => {
  const peer = duringSuite(() => scriptedServer());
  function clientWith(options: Partial<ClientOptions> = {}) {
    peer().answer(reply(204));
    return createClient(api, { baseUrl: peer().url, transport, ...options });
  }

  test.each<[string, CallOptions["headers"]]>([
    ["a record", { "X-Trace": "1" }],
    ["a Headers", new Headers({ "X-Trace": "1" })],
    ["pairs", [["X-Trace", "1"]]],
    ["a function", () => ({ "X-Trace": "1" })],
    ["an async function", async () => new Headers({ "X-Trace": "1" })],
  ])("headers may be %s, on a client and on a call", async (_, headers) => {
    await clientWith({ headers }).ping();
    expect(peer().requests[0]?.headers["x-trace"]).toBe("1");
    await clientWith({ headers: { "x-trace": "0", "x-app": "a" } }).ping({ headers });
    expect(peer().requests[0]?.headers).toMatchObject({ "x-trace": "1", "x-app": "a" });
  });

  test("a headers function is asked for each call", async () => {
    let count = 0;
    const client = clientWith({ headers: () => ({ "x-count": `${++count}` }) });
    await client.ping();
    await client.ping();
    expect(peer().requests.map(({ headers }) => headers["x-count"])).toEqual(["1", "2"]);
  });

  test("a headers function that throws or never answers ends the call unsent", async () => {
    const cause = new Error("no session");
    const thrown = await failureOf(clientWith().ping({ headers: () => Promise.reject(cause) }));
    expect(thrown).toMatchObject({ kind: "request", messages: ["no session"], cause });
    const late = clientWith().ping({ headers: () => new Promise(() => {}), timeout: 1 });
    expect((await failureOf(late)).kind).toBe("timeout");
    expect(peer().requests).toEqual([]);
  });

  test.each([
    [undefined, "application/json", '{"title":"Emma"}'],
    [MERGE, MERGE, '{"title":"Emma"}'],
    ["text/csv", "text/csv; charset=utf-8", "Emma"],
  ])("mediaType %s sends %s", async (mediaType, type, text) => {
    await clientWith().patch({ title: "Emma" }, { mediaType });
    expect(peer().requests).toMatchObject([{ headers: { "content-type": type }, text }]);
  });

  test("a mediaType that the request lacks is refused unsent", async () => {
    const options = { mediaType: "text/xml" };
    for (const call of [clientWith().patch({ title: "E" }, options), clientWith().ping(options)]) {
      expect(await failureOf(call)).toMatchObject({
        kind: "request",
        messages: ['the request has no mediaType "text/xml"'],
      });
    }
    expect(peer().requests).toEqual([]);
  });
});

describe("init", () => {
  const peer = duringSuite(() => scriptedServer());

  test("reaches fetch, a call's over the client's", async () => {
    const spy = vi.fn(fetch);
    const init = { credentials: "include", cache: "no-store", next: { tags: ["a"] } } as const;
    const client = createClient(api, { baseUrl: peer().url, fetch: spy, init });
    await client.ping({ init: { cache: "reload", keepalive: true } });
    await client.ping();
    expect(spy.mock.calls.map(([, given]) => given)).toMatchObject([
      { ...init, cache: "reload", keepalive: true },
      init,
    ]);
    expect(peer().requests[0]?.headers["cache-control"]).toBe("no-cache");
  });

  test("on undici, refuses only what Node's fetch would heed", async () => {
    const client = createClient(api, { baseUrl: peer().url, transport: undiciTransport() });
    await client.ping({ init: { credentials: "include" } });
    expect((await failureOf(client.ping({ init: { integrity: "sha256-a" } }))).messages).toEqual([
      "init.integrity is an option of fetch; leave out undiciTransport",
    ]);
  });
});

describe("an option that would be ignored", () => {
  const base = { baseUrl: "/", fetch: async () => new Response(null, { status: 204 }) };

  test.each<[object, string]>([
    [{ credentials: "include" }, 'use init: { credentials: "include" }'],
    [{ cache: "no-store" }, "the option cache would be ignored"],
    [{ timeOut: 5 }, "the option timeOut would be ignored"],
    [{ init: { headers: {} } }, "the option init.headers would be ignored"],
    [{ onProgress: () => {} }, "use progress(listener)"],
  ])("%j is refused with the remedy", async (options, remedy) => {
    expect(() => createClient(api, { ...base, ...options })).toThrow(remedy);
    expect((await failureOf(createClient(api, base).ping(options))).message).toContain(remedy);
  });

  test("a call may still be given its client's options, or a context for its signal", async () => {
    const client = createClient(api, base);
    const context = { signal: new AbortController().signal, queryKey: ["ping"] };
    await expect(client.ping({ ...base, timeout: 9000 })).resolves.toBeUndefined();
    await expect(client.ping(context)).resolves.toBeUndefined();
  });
});
