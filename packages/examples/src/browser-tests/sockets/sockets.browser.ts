import cors from "@fastify/cors";
import type { SocketClose } from "endpoints-ts";
import { implement } from "endpoints-ts/server";
import { fastifyRoutes } from "endpoints-ts/server/fastify";
import Fastify from "fastify";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { bundle } from "../../browser/bundle.js";
import { launchChromium } from "../../browser/chromium.js";
import { api } from "./api.js";
import type { Tools } from "./script.js";

declare const tools: Tools;

let flooded: Promise<SocketClose> | undefined;
const service = implement(
  api,
  { verifiers: { session: (id) => id, token: (token) => token } },
  {
    echo: () => async (socket) => {
      for await (const bytes of socket) await socket.send(bytes);
    },
    room: (id, { principal }) => (id === 1 ? (socket) => socket.send(principal) : undefined),
    flood: () => async (socket) => {
      flooded = socket.closed;
      for (let sent = 0; sent < 20; sent++) await socket.send("x".repeat(10_000));
      await flooded;
    },
    upload: () => {},
  },
);

const apps = [Fastify(), Fastify()];
let urls: string[];
let browser: Browser;
let page: Page;
beforeAll(async () => {
  const script = await bundle(new URL("./script.ts", import.meta.url));
  for (const app of apps) {
    await app.register(cors);
    await app.register(fastifyRoutes(service));
    app.get("/script.js", (_, reply) => reply.type("text/javascript").send(script));
    app.get("/", (_, reply) =>
      reply.type("text/html").send('<script type="module" src="script.js"></script>'),
    );
  }
  urls = await Promise.all(apps.map((app) => app.listen({ host: "127.0.0.1", port: 0 })));
  browser = await launchChromium();
  page = await browser.newPage();
  await page.goto(`${urls[0]}/`);
});
afterAll(async () => {
  await browser?.close();
  await Promise.all(apps.map((app) => app.close()));
});

test("bytes travel both ways, and a sender that awaits stays within its buffer", async () => {
  const outcome = await page.evaluate(async () => {
    const socket = await tools.client().echo();
    const sending = (async () => {
      for (let n = 0; n < 100; n++) await socket.send(new Uint8Array(50_000).fill(n));
    })();
    const lasts: unknown[] = [];
    for await (const bytes of socket) if (lasts.push(bytes[49_999]) === 100) break;
    await sending;
    return [lasts, await socket.closed];
  });
  expect(outcome).toEqual([[...Array(100).keys()], { code: 1000, reason: "" }]);
});

test("a refusal and a declared 404 are read, though the browser hides the handshake", async () => {
  const refusal = await page.evaluate(() => tools.client().room(1).catch(tools.failure));
  expect(refusal).toMatchObject({ kind: "status", status: 401 });
  await page.context().addCookies([{ name: "sid", value: "ann", url: `${urls[0]}` }]);
  expect(await page.evaluate(() => tools.client().room(2))).toBeUndefined();
  const heard = await page.evaluate(async () => {
    const socket = await tools.client().room(1);
    return socket && tools.drain(socket);
  });
  expect(heard).toEqual(["ann"]);
});

test("a credential that needs a header is refused with advice", async () => {
  const failure = await page.evaluate(() =>
    tools
      .client()
      .room(1, { credentials: { token: "t" } })
      .catch(tools.failure),
  );
  expect(failure).toMatchObject({
    kind: "request",
    messages: [expect.stringContaining("a cookie")],
  });
});

test("a page of another origin cannot connect, even where CORS allows it", async () => {
  const failure = await page.evaluate(
    (other) => tools.client(other).echo().catch(tools.failure),
    urls[1],
  );
  expect(failure).toMatchObject({
    kind: "network",
    messages: [expect.stringContaining("origins")],
  });
});

test("an invalid message closes with a code that a page may use", async () => {
  const failure = await page.evaluate(() =>
    tools.client().outdated().then(tools.drain).catch(tools.failure),
  );
  expect(failure).toMatchObject({ kind: "body" });
  expect(await flooded).toEqual({ code: 4007, reason: "message: is not valid JSON" });
});

test("a page that does not read closes at its bound, since it cannot hold the server back", async () => {
  const close = await page.evaluate(async () => (await tools.client().flood()).closed);
  expect(close).toEqual({
    code: 1008,
    reason: "more than 100000 bytes are unread (sockets.buffer)",
  });
});

test("Chromium refuses to stream an upload over HTTP/1.1", async () => {
  const failure = await page.evaluate(() => tools.client().upload(["a"]).catch(tools.failure));
  expect(failure).toMatchObject({ kind: "network", status: undefined });
});
