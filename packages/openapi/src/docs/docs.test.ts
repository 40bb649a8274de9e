import { once } from "node:events";
import { get as httpGet } from "node:http";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import { endpoint, get, noContent, path } from "@endpoints-ts/core";
import express from "express";
import Fastify from "fastify";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { openApi } from "../index.js";
import { fastifyDocs, nodeDocs, webDocs } from "./index.js";
import { findSwaggerUi } from "./swagger-ui.js";

const api = endpoint(get(path("ping")), noContent());
const info = { title: "</title><script>alert(1)</script>", version: "1" };
const document = openApi(api, { info });

type Get = (path: string, headers?: Record<string, string>) => Promise<Response>;

const hosts: Record<string, (served: typeof document, prefix: string) => Get> = {
  fastifyDocs: (served, prefix) => {
    const app = Fastify().register(fastifyDocs(served), { prefix });
    return async (url, headers) => {
      const reply = await app.inject({ url, headers });
      const body = reply.statusCode === 304 ? null : new Uint8Array(reply.rawPayload);
      return new Response(body, { status: reply.statusCode, headers: Object(reply.headers) });
    };
  },
  nodeDocs: (served, prefix) => {
    // Express matches a mount path as it is on the wire.
    const app = express().use(encodeURI(prefix) || "/", nodeDocs(served));
    return async (path, headers = {}) => {
      const server = app.listen(0, "127.0.0.1");
      await once(server, "listening");
      const { port } = Object(server.address());
      const request = httpGet({ host: "127.0.0.1", port, path, headers, agent: false });
      const [reply] = await once(request, "response");
      const body = new Uint8Array(await buffer(reply));
      server.close();
      const init = { status: reply.statusCode, headers: reply.headers };
      return new Response(reply.statusCode === 304 ? null : body, init);
    };
  },
  webDocs: (served, prefix) => {
    const handler = webDocs(served, { prefix });
    return (url, headers) => handler(new Request(`http://localhost${url}`, { headers }));
  },
};

describe.each(Object.entries(hosts))("%s", (_, mount) => {
  it.each([
    ["/v1/docs", "/v1/docs"],
    ["/v1/docs", "/v1/docs/"],
    ["/v1/docs", "/v1/docs?next=/a/b"],
    ["/v1/docs/", "/v1/docs/"],
    ["/é", "/%C3%A9"],
    ["", "/"],
  ])("under %j, serves all that the page at %s links to", async (prefix, address) => {
    const get = mount(document, prefix);
    const page = await (await get(address)).text();
    const links = [...page.matchAll(/(?:href|src)="([^"]*)"/g)].map(([, link]) => `${link}`);
    expect(links).toHaveLength(5);
    for (const link of links) {
      const { origin, pathname } = new URL(link, `http://localhost${address}`);
      expect([origin, (await get(pathname)).status]).toEqual(["http://localhost", 200]);
    }
  });

  it("keeps the title text, under a policy that runs no inline script", async () => {
    const response = await mount(document, "/docs")("/docs");
    expect(await response.text()).not.toContain("<script>alert");
    expect(response.headers.get("content-security-policy")).toMatch(
      /^default-src 'none'; script-src 'self'; style-src 'self';.*connect-src 'self';/,
    );
  });

  it("names the prefix as the server of a document that has none", async () => {
    const get = mount(document, "/v1/docs");
    const expected = { ...document, servers: [{ url: "/v1" }] };
    expect(await (await get("/v1/docs/openapi.json")).json()).toEqual(expected);
    expect(parse(await (await get("/v1/docs/openapi.yaml")).text())).toEqual(expected);
    expect(await (await mount(document, "/docs")("/docs/openapi.json")).json()).toEqual(document);
  });

  it("keeps a document's own servers, and lets the page reach them", async () => {
    const own = openApi(api, { info, servers: [{ url: "https://api.example:8443/v2" }] });
    const get = mount(own, "/v1/docs");
    expect(await (await get("/v1/docs/openapi.json")).json()).toEqual(own);
    expect((await get("/v1/docs")).headers.get("content-security-policy")).toContain(
      "connect-src 'self' https://api.example:8443;",
    );
  });

  it("compresses when asked, and answers 304 to a known tag", async () => {
    const get = mount(document, "/docs");
    const plain = await get("/docs/index.css", { "accept-encoding": "gzip;q=0" });
    const packed = await get("/docs/index.css", { "accept-encoding": "br, gzip;q=0.5" });
    expect(gunzipSync(await packed.arrayBuffer()).toString()).toBe(await plain.text());
    const again = await get("/docs/index.css", { "if-none-match": `${plain.headers.get("etag")}` });
    expect(again.status).toBe(304);
  });

  it.each(["/docs/package.json", "/docs/..%2Fyaml/package.json", "/docsx", "/"])(
    "has nothing at %s",
    async (address) => expect((await mount(document, "/docs")(address)).status).toBe(404),
  );
});

it("leaves a Fastify app's own policy in place", async () => {
  const app = Fastify().addHook("onRequest", async (_, reply) => {
    reply.header("content-security-policy", "default-src 'self'").header("vary", "Origin");
  });
  await app.register(fastifyDocs(document), { prefix: "/docs" });
  expect((await app.inject("/docs")).headers).toMatchObject({
    "content-security-policy": "default-src 'self'",
    vary: "Origin, Accept-Encoding",
  });
});

it("answers only GET and HEAD as a web handler", async () => {
  const ask = (method: string) => webDocs(document)(new Request("http://localhost/", { method }));
  expect((await ask("POST")).headers.get("allow")).toBe("GET, HEAD");
  expect(await ask("HEAD")).toMatchObject({ status: 200, body: null });
});

it("says what to install, and what to pass", () => {
  expect(() => findSwaggerUi([])).toThrow("npm install swagger-ui-dist");
  expect(() => fastifyDocs(Object(api))).toThrow("needs a document");
});
