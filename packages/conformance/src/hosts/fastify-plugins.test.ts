import { gzipSync } from "node:zlib";
import compress from "@fastify/compress";
import cors from "@fastify/cors";
import helmet from "@fastify/helmet";
import rateLimit from "@fastify/rate-limit";
import underPressure from "@fastify/under-pressure";
import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import { fastifyRoutes } from "endpoints-ts/server/fastify";
import Fastify from "fastify";
import { describe, expect, test } from "vitest";
import { failureOf, rawRequest, transports } from "../harness/index.js";
import { notes, notesService } from "../harness/notes.js";
import { fired, serveApp } from "../harness/support.js";
import { tour } from "../harness/tour.js";

const quietApp = () => Fastify({ logger: { level: "silent" } });

async function guarded(): Promise<string> {
  const app = quietApp();
  await app.register(cors, { origin: "https://app.example", methods: ["GET", "POST", "DELETE"] });
  await app.register(helmet);
  await app.register(compress);
  await app.register(rateLimit, { max: 1000 });
  await app.register(fastifyRoutes(notesService()));
  return serveApp(app);
}

describe.each(transports)("over $name", ({ transport }) => {
  test("every kind of endpoint works behind cors, helmet, compress and rate-limit", async () => {
    await tour({ baseUrl: await guarded(), transport });
  });

  test("compress holds no item of a stream back", async () => {
    const lines = e.endpoint(e.get(e.path("lines")), e.ok(e.jsonLines(s.int())));
    const text = e.endpoint(e.get(e.path("text")), e.ok(e.textChunks()));
    const idleAfter = <T>(item: T) =>
      async function* ({ signal }: { signal: AbortSignal }) {
        yield item;
        await fired(signal);
      };
    const service = implement({ lines, text }, { lines: idleAfter(1), text: idleAfter("a") });
    const app = quietApp();
    await app.register(compress);
    await app.register(fastifyRoutes(service));
    const baseUrl = await serveApp(app);
    const signal = AbortSignal.timeout(5000);
    const client = createClient({ lines, text }, { baseUrl, transport, signal });
    expect((await (await client.lines())[Symbol.asyncIterator]().next()).value).toBe(1);
    expect((await (await client.text())[Symbol.asyncIterator]().next()).value).toBe("a");
  });

  test("rate-limit, set for one endpoint, gives a 429 with its own words", async () => {
    const app = quietApp();
    await app.register(rateLimit, { global: false });
    const limited = { config: { rateLimit: { max: 1, timeWindow: 60_000 } } };
    const route = ({ name }: { name: string }) => (name === "login" ? limited : undefined);
    await app.register(fastifyRoutes(notesService(), { route }));
    const client = createClient(notes, { baseUrl: await serveApp(app), transport });
    await client.login();
    const error = await failureOf(client.login());
    expect(error).toMatchObject({ kind: "status", status: 429, endpoint: "login" });
    expect(error.message).toContain("Rate limit exceeded");
    expect(await Promise.all([client.show(1), client.show(1)])).toHaveLength(2);
  });

  test("under-pressure gives a 503 with its own words", async () => {
    const app = quietApp();
    const unhealthy = { healthCheck: async () => false, healthCheckInterval: 1000 };
    await app.register(underPressure, { ...unhealthy, message: "Too busy" });
    await app.register(fastifyRoutes(notesService()));
    const client = createClient(notes, { baseUrl: await serveApp(app), transport });
    const error = await failureOf(client.show(1));
    expect(error).toMatchObject({ kind: "status", status: 503, messages: ["Too busy"] });
  });
});

test.each(["/notes/1", "/notes/x", "/count?to=1"])("%s has the plugins' headers", async (path) => {
  const { headers } = await rawRequest(await guarded(), `GET ${path}`);
  expect(headers).toMatchObject({
    "access-control-allow-origin": "https://app.example",
    "x-content-type-options": "nosniff",
    "x-ratelimit-limit": "1000",
  });
});

test("cors answers a preflight, which is no 405", async () => {
  const asking = { origin: "https://app.example", "access-control-request-method": "DELETE" };
  const { status, headers } = await rawRequest(await guarded(), "OPTIONS /notes/1", asking);
  expect([status, headers["access-control-allow-methods"]]).toEqual([204, "GET, POST, DELETE"]);
});

test("compress deflates a reply, and a request is inflated once, within the limit", async () => {
  const url = await guarded();
  const reply = await rawRequest(url, "GET /notes/5000", { "accept-encoding": "gzip" });
  expect(reply.headers["content-encoding"]).toBe("gzip");
  const headers = { "content-type": "application/json", "content-encoding": "gzip" };
  const post = (text: string) =>
    rawRequest(url, "POST /echo", headers, gzipSync(JSON.stringify({ id: 1, text })));
  expect((await post("a")).json).toEqual({ id: 1, text: "a" });
  expect((await post("a".repeat(2 << 20))).status).toBe(413);
  expect((await rawRequest(url, "POST /echo", headers, "not gzip")).status).toBe(400);
});

test("two services share a path and are told apart by host", async () => {
  const who = e.endpoint(e.get(e.path("who")), e.ok(e.text()));
  const app = quietApp();
  for (const host of ["a.example", "b.example"]) {
    const service = implement(who, () => host);
    await app.register(fastifyRoutes(service, { route: () => ({ constraints: { host } }) }));
  }
  const url = await serveApp(app);
  expect((await rawRequest(url, "GET /who", { host: "a.example" })).text).toBe("a.example");
  expect((await rawRequest(url, "GET /who", { host: "b.example" })).text).toBe("b.example");
  expect((await rawRequest(url, "GET /who", { host: "c.example" })).status).toBe(404);
  expect((await rawRequest(url, "PUT /who", { host: "a.example" })).status).toBe(405);
  expect((await rawRequest(url, "PUT /who", { host: "c.example" })).status).toBe(404);
});
