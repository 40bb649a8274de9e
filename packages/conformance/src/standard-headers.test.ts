import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import { undiciTransport } from "endpoints-ts/client/undici";
import * as h from "endpoints-ts/headers";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import { fastifyRoutes } from "endpoints-ts/server/fastify";
import Fastify from "fastify";
import { afterAll, describe, expect, test } from "vitest";

const api = {
  report: e.endpoint(
    e
      .get(e.path("report"))
      .addHeaders({ ...h.conditionalHeaders(), "accept-language": s.optional(h.acceptLanguage()) }),
    e.oneOf(
      e.ok(e.text()).addHeaders({
        etag: h.entityTag(),
        "last-modified": h.httpDate(),
        "cache-control": h.cacheControl(),
        "content-disposition": h.contentDisposition(),
      }),
      e.notModified(),
      e.preconditionFailed(),
    ),
  ),
  busy: e.endpoint(
    e.get(e.path("busy")),
    e.tooManyRequests().addHeaders(e.header("retry-after", h.retryAfter())),
  ),
  go: e.endpoint(e.get(e.path("go").query(e.qs("to", s.string()))), e.redirect(303)),
};

const version = { etag: { tag: "v,1" }, lastModified: new Date("1994-11-06T08:49:37Z") };
const headers = {
  etag: version.etag,
  "last-modified": version.lastModified,
  "cache-control": { private: true, maxAge: 60 },
  "content-disposition": { type: "attachment", filename: 'résumé "1".pdf' },
} as const;

const service = implement(api, {
  report(request) {
    const status = h.checkRead(request, version);
    if (status) return { status };
    return {
      status: 200,
      body: h.preferredLanguage(request["accept-language"], ["en", "fr"]) ?? "en",
      headers,
    };
  },
  busy: () => 120,
  go: (location) => ({ location }),
});
const app = Fastify();
await app.register(fastifyRoutes(service));
const baseUrl = await app.listen({ host: "127.0.0.1", port: 0 });
afterAll(() => app.close());

describe.each([
  ["fetch", undefined],
  ["undici", undiciTransport()],
])("through %s", (_, transport) => {
  const client = createClient(api, { baseUrl, transport });

  test("values arrive equal", async () => {
    const wishes = [{ language: "en", quality: 0.5 }, { language: "fr-CH" }];
    expect(await client.report({ "accept-language": wishes })).toEqual({
      status: 200,
      body: "fr",
      headers,
    });
    expect(await client.busy()).toBe(120);
  });

  test("conditions are judged", async () => {
    expect(await client.report({ "if-none-match": [{ tag: "v0" }, version.etag] })).toEqual({
      status: 304,
    });
    expect(await client.report({ "if-modified-since": version.lastModified })).toEqual({
      status: 304,
    });
    expect(await client.report({ "if-match": [{ tag: "v0" }] })).toEqual({ status: 412 });
  });

  test("a redirect is percent-encoded, and one with a line break is refused", async () => {
    expect(await client.go("/café?q=a b")).toEqual({ location: "/caf%C3%A9?q=a%20b" });
    await expect(client.go("/a\r\nb: c")).rejects.toMatchObject({ status: 500 });
  });

  test("a value that cannot travel is refused before it is sent", async () => {
    await expect(client.report({ "if-match": [{ tag: '"' }] })).rejects.toMatchObject({
      kind: "request",
      message: expect.stringContaining("entity tag"),
    });
  });
});

test("the exact text", async () => {
  const response = await fetch(`${baseUrl}/report`);
  expect(Object.fromEntries(response.headers)).toMatchObject({
    etag: '"v,1"',
    "last-modified": "Sun, 06 Nov 1994 08:49:37 GMT",
    "cache-control": "private, max-age=60",
    "content-disposition": `attachment; filename="r?sum? \\"1\\".pdf"; filename*=UTF-8''r%C3%A9sum%C3%A9%20%221%22.pdf`,
  });
});

test("a malformed date is ignored, and a malformed tag is 400", async () => {
  const send = (headers: Record<string, string>) => fetch(`${baseUrl}/report`, { headers });
  expect((await send({ "if-modified-since": "yesterday" })).status).toBe(200);
  const refused = await send({ "if-match": "v1" });
  expect([refused.status, await refused.json()]).toEqual([
    400,
    ['header "if-match": expected * or quoted entity tags, such as "v1", W/"v2"'],
  ]);
});
