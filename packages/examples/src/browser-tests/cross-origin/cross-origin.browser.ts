import type { Progress } from "endpoints-ts/client";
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

const SIZE = 400_000;
const service = implement(api, {
  echo: (bytes) => bytes,
  download: () => new Uint8Array(SIZE),
  form: async ({ file }) => `${file.name}: ${await file.text()}`,
  session: (_, { sid }) => sid ?? "none",
  count: () => ({ "x-count": 1 }),
  day: (day) => day.toISOString(),
  talk: () => [async () => {}, { "sec-websocket-protocol": "v2" }],
});

const server = Fastify();
const site = Fastify();
let browser: Browser;
let page: Page;

beforeAll(async () => {
  server.addHook("onRequest", async (request, reply) => {
    reply.headers({
      "access-control-allow-origin": site.listeningOrigin,
      "access-control-allow-credentials": "true",
      "access-control-allow-headers": "content-type",
    });
    if (request.method === "OPTIONS") await reply.code(204).send();
  });
  await server.register(fastifyRoutes(service, { sockets: { origins: () => true } }));
  const baseUrl = await server.listen({ host: "127.0.0.1", port: 0 });
  const script = await bundle(new URL("script.ts", import.meta.url));
  site.get("/script.js", (_, reply) => reply.type("text/javascript").send(script));
  site.get("/", (_, reply) =>
    reply
      .type("text/html")
      .header("set-cookie", "sid=s1")
      .send(
        `<body data-api="${baseUrl}"><iframe></iframe><script type="module" src="script.js"></script>`,
      ),
  );
  browser = await launchChromium();
  page = await browser.newPage();
  await page.goto(await site.listen({ host: "127.0.0.1", port: 0 }));
  // At a megabyte a second, a transfer has more than a start and an end to report.
  const devTools = await page.context().newCDPSession(page);
  await devTools.send("Network.enable");
  const speeds = { downloadThroughput: 1e6, uploadThroughput: 1e6 };
  await devTools.send("Network.emulateNetworkConditions", {
    offline: false,
    latency: 0,
    ...speeds,
  });
});

afterAll(async () => {
  await browser?.close();
  await Promise.all([server.close(), site.close()]);
});

function expectClimb(steps: Progress[], direction: Progress["direction"]): void {
  const own = steps.filter((step) => step.direction === direction);
  expect(own.some(({ loaded }) => loaded > 0 && loaded < SIZE)).toBe(true);
  expect(own.at(-1)).toEqual({ direction, loaded: SIZE, total: SIZE });
}

test("onProgress follows an upload and its answer", async () => {
  const { steps, length } = await page.evaluate(async (size) => {
    const steps: Progress[] = [];
    const onProgress = tools.progress((step) => steps.push(step));
    const { length } = await tools.client().echo(new Uint8Array(size), { onProgress });
    return { steps, length };
  }, SIZE);
  expect(length).toBe(SIZE);
  expectClimb(steps, "upload");
  expectClimb(steps, "download");
});

test("onProgress follows a download", async () => {
  const steps = await page.evaluate(async () => {
    const steps: Progress[] = [];
    await tools.client({ onProgress: tools.progress((step) => steps.push(step)) }).download();
    return steps;
  });
  expectClimb(steps, "download");
});

test("a signal ends a watched upload", async () => {
  const kind = await page.evaluate((size) => {
    const controller = new AbortController();
    const onProgress = tools.progress(({ loaded }) => loaded && controller.abort());
    const options = { onProgress, signal: controller.signal };
    return tools
      .client()
      .echo(new Uint8Array(size), options)
      .catch(({ kind }) => kind);
  }, SIZE);
  expect(kind).toBe("abort");
});

test("init sends cookies to another origin, whether or not progress is watched", async () => {
  const sessions = await page.evaluate(() => {
    const init = { credentials: "include" };
    const onProgress = tools.progress(() => {});
    const options = [{}, { init }, { onProgress }, { init, onProgress }];
    return Promise.all(options.map((each) => tools.client(each).session("a")));
  });
  expect(sessions).toEqual(["none", "s1", "none", "s1"]);
});

test('credentials: "include" is refused with the remedy', async () => {
  const call = page.evaluate(() => tools.client({ credentials: "include" }).session("a"));
  await expect(call).rejects.toThrow("init: { credentials");
});

test("a header that CORS hides is named as such", async () => {
  await expect(page.evaluate(() => tools.client().count())).rejects.toThrow(
    /x-count.*CORS must expose/,
  );
});

test("onMismatch works in a bundle through tolerant, and otherwise says so", async () => {
  const outcome = await page.evaluate(async () => {
    const kinds: string[] = [];
    const onMismatch = tools.tolerant(({ kind }) => kinds.push(kind));
    return [await tools.client({ onMismatch }).outdated(new Date(0)), kinds];
  });
  expect(outcome).toEqual(["1970-01-01T00:00:00.000Z", ["body"]]);
  await expect(page.evaluate(() => tools.client({ onMismatch() {} }))).rejects.toThrow("tolerant(");
});

test("an iframe's dates, bytes and files are accepted", async () => {
  const answers = await page.evaluate(async () => {
    const frame = frames[0] as unknown as typeof globalThis;
    const client = tools.client();
    return [
      await client.day(new frame.Date(0)),
      [...(await client.echo(frame.Uint8Array.of(1, 2)))],
      [...(await client.echo(new frame.Blob(["a"])))],
      await client.form({ file: new frame.File(["abc"], "a.txt") }),
    ];
  });
  expect(answers).toEqual(["1970-01-01T00:00:00.000Z", [1, 2], [97], "a.txt: abc"]);
});

test("a described subprotocol is offered, and the chosen one is read", async () => {
  const agreed = await page.evaluate(async () => {
    const [socket, headers] = await tools.client().talk({ "sec-websocket-protocol": "v1, v2" });
    socket.close();
    return headers;
  });
  expect(agreed).toEqual({ "sec-websocket-protocol": "v2" });
});
