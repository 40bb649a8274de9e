import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from "node:zlib";
import * as e from "endpoints-ts";
import { type ClientOptions, createClient } from "endpoints-ts/client";
import * as s from "endpoints-ts/schema";
import { describe, expect, test } from "vitest";
import { failureOf, reply, type Script, scriptedServer, transports } from "../harness/index.js";
import { duringTest, serveListener } from "../harness/support.js";

const auth = [e.bearerAuth("token"), e.apiKeyAuth("key", { in: "header", key: "x-key" })];
const api = {
  read: e.endpoint(e.get(e.path("from")), e.ok(e.text()), { auth }),
  post: e.endpoint(e.post(e.path("from"), e.text()), e.ok(e.text())),
  put: e.endpoint(e.put(e.path("from"), e.text()), e.ok(e.text())),
  pour: e.endpoint(e.post(e.path("pour"), e.textChunks()), e.ok(e.text())),
  short: e.endpoint(e.get(e.path("short")), e.redirect(302)),
  pourAway: e.endpoint(e.post(e.path("away"), e.textChunks()), e.redirect(303)),
  named: e.endpoint(e.get(e.path("named")), e.noContent().addHeaders({ "x-name": s.string() })),
  remove: e.endpoint(e.del(e.path("from")), e.noContent()),
};
const plain = { "content-type": "text/plain" };
const moved =
  (status: number, location = "/to"): Script =>
  ({ line }) =>
    line.includes(" /to") ? reply(200, plain, "there") : reply(status, { location }, "moved");

describe.each(transports)("$name", ({ transport }) => {
  async function against(script: Script | Uint8Array, options?: Partial<ClientOptions>) {
    const { url, requests } = await duringTest(scriptedServer(script));
    return { url, requests, client: createClient(api, { baseUrl: url, transport, ...options }) };
  }

  test.each([
    [301, "post", "GET", ""],
    [302, "post", "GET", ""],
    [302, "put", "PUT", "sent"],
    [303, "put", "GET", ""],
    [307, "post", "POST", "sent"],
    [308, "post", "POST", "sent"],
  ] as const)("follows a %i after %s with %s", async (status, name, method, text) => {
    const { client, requests } = await against(moved(status));
    expect(await client[name]("sent")).toBe("there");
    expect(requests[1]).toMatchObject({ line: `${method} /to HTTP/1.1`, text });
    expect(requests[1]?.headers["content-type"] !== undefined).toBe(text !== "");
  });

  test("gives a declared redirect as a value", async () => {
    const { client, requests } = await against(moved(302));
    expect([await client.short(), requests.length]).toEqual([{ location: "/to" }, 1]);
    expect(await (await against(moved(303))).client.pourAway(["a"])).toEqual({ location: "/to" });
  });

  test.each([{ token: "secret" }, { key: "secret" }])(
    "keeps %o on its origin, even if a redirect leads back",
    async (credentials) => {
      const other = await duringTest(scriptedServer());
      const { client, requests, url } = await against(({ line }, socket) =>
        moved(307, line.includes("/from") ? "/near" : other.url)({ line } as never, socket),
      );
      other.answer(reply(307, { location: `${url}/to` }));
      await client.read({ credentials, headers: { cookie: "id=secret", "x-own": "secret" } });
      const told = [...requests, ...other.requests].map(({ headers }) =>
        Object.values(headers).filter((value) => value?.includes("secret")),
      );
      expect(told.map(({ length }) => length)).toEqual([3, 3, 0, 0]);
    },
  );

  test("reads a Location in UTF-8, and sends no fragment", async () => {
    const location = Buffer.from("/to/é x#part").toString("latin1");
    const { client, requests } = await against(moved(302, location));
    await client.read();
    expect(requests[1]?.line).toBe("GET /to/%C3%A9%20x HTTP/1.1");
  });

  test.each([
    ["/from", "more than 20 redirects"],
    ["data:text/plain,x", "not a plain HTTP URL"],
    ["http://", "not a plain HTTP URL"],
  ])("refuses a redirect to %s", async (location, why) => {
    const error = await failureOf((await against(moved(302, location))).client.read());
    expect([error.kind, error.message]).toEqual(["redirect", expect.stringContaining(why)]);
  });

  test.each([302, 303, 307])("follows no %i after a streamed body", async (status) => {
    const { client, requests } = await against(moved(status));
    expect([(await failureOf(client.pour(["a"]))).kind, requests.length]).toEqual(["redirect", 1]);
  });

  test.each([300, 302, 304, 401, 500, 599])("reports an undeclared %i", async (status) => {
    const { client } = await against(reply(status));
    expect(await failureOf(client.post("a"))).toMatchObject({ kind: "status", status });
  });

  test("reports a 401 to a streamed body", async () => {
    const { client } = await against(reply(401, { "www-authenticate": "Bearer" }));
    expect(await failureOf(client.pour(["a"]))).toMatchObject({ kind: "status", status: 401 });
  });

  test.each([
    ["gzip", gzipSync("é")],
    ["X-GZIP", gzipSync("é")],
    ["deflate", deflateSync("é")],
    ["deflate", deflateRawSync("é")],
    ["br", brotliCompressSync("é")],
    ["gzip, br", brotliCompressSync(gzipSync("é"))],
    ["identity", Buffer.from("é")],
    ["gzipgzip", Buffer.from("é")],
    ["utf-8", Buffer.from("é")],
  ])("reads a body in the coding %s", async (coding, body) => {
    const { client } = await against(reply(200, { ...plain, "content-encoding": coding }, body));
    expect(await client.read()).toBe("é");
  });

  test("inflates nothing where there is no body", async () => {
    const { client } = await against(reply(204, { "content-encoding": "gzip" }));
    expect(await client.remove()).toBeUndefined();
  });

  test("reads a header's bytes as Latin-1, joins its lines, and skips an interim answer", async () => {
    const hints = Buffer.from("HTTP/1.1 103 Early Hints\r\nx-name: early\r\n\r\n");
    const { client } = await against(Buffer.concat([hints, reply(204, { "x-name": ["é", "b"] })]));
    expect(await client.named()).toEqual({ "x-name": "é, b" });
  });

  test.each<[string, Script | Uint8Array]>([
    ["a connection that closes unanswered", (_, socket) => void socket.end()],
    ["a reset", (_, socket) => void socket.resetAndDestroy()],
    ["an answer that is not HTTP", Buffer.from("SSH-2.0\r\n\r\n")],
    ["a body cut short", Buffer.from("HTTP/1.1 200 OK\r\ncontent-length: 9\r\n\r\nab")],
    ["a body cut short and closed", reply(200, { ...plain, "content-length": "9" }, "ab")],
    [
      "chunks cut short",
      Buffer.from("HTTP/1.1 200 OK\r\ntransfer-encoding: chunked\r\n\r\n1\r\na\r\n"),
    ],
    ["a body that is not gzip", reply(200, { ...plain, "content-encoding": "gzip" }, "plain text")],
  ])("reports %s as a network error", async (_, script) => {
    const error = await failureOf((await against(script)).client.read({ timeout: 5000 }));
    expect(error).toMatchObject({ kind: "network", messages: [expect.stringMatching(/\w/)] });
  });

  test.each(["/é x", "/a/../%C3%A9%20x/"])("normalises the base path %s", async (prefix) => {
    const baseUrl = await serveListener(({ url }, response) => void response.end(url));
    const client = createClient(api, { baseUrl: baseUrl.toUpperCase() + prefix, transport });
    expect(await client.read()).toBe("/%C3%A9%20x/from");
  });

  test.each(["/api", "127.0.0.1:1"])("blames the request for %s", async (baseUrl) => {
    const error = await failureOf(createClient(api, { baseUrl, transport }).read());
    expect(error.kind).toBe("request");
  });
});

test("a baseUrl with no host is refused, or the first segment of a path would become one", () => {
  expect(() => createClient(api, { baseUrl: "http://" })).toThrow("baseUrl must be a URL");
});
