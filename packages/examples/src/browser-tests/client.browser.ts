import { once } from "node:events";
import { implement } from "endpoints-ts/server";
import { fastifyRoutes } from "endpoints-ts/server/fastify";
import Fastify from "fastify";
import type { Page } from "playwright-core";
import { expect, test, vi } from "vitest";
import { bundle } from "../browser/bundle.js";
import { STRICT_POLICY } from "../browser/policy.js";
import { api } from "./client-api.js";
import type { Scenario } from "./client-page.js";
import { visitor } from "./visit.js";

const at = "2031-01-09T10:00:00.000Z";
/** The signal of the latest call that never ends by itself. */
let endless: AbortSignal | undefined;
const pour = vi.fn();

const service = implement(api, {
  show: (id) => (id === 1 ? { at: new Date(at), views: 9007199254740993n } : undefined),
  async slow({ signal }) {
    endless = signal;
    await once(signal, "abort");
  },
  moved: () => ({ location: "/v1/notes/1" }),
  logIn: () => ({
    session: { value: "a; é", path: "/", httpOnly: true, sameSite: "strict" },
    theme: { value: "dark", path: "/", expires: new Date(Date.now() + 3_600_000) },
  }),
  logOut: () => ({ session: { clear: true, path: "/" } }),
  whoAmI: (cookies) => cookies,
  async upload({ file, tags, meta }) {
    const bytes = [...new Uint8Array(await file.arrayBuffer())];
    return { name: file.name, type: file.type, bytes, tags, pages: meta.pages };
  },
  async *ticks({ signal }) {
    endless = signal;
    for (const n of [1, 2, 3]) yield { n, text: "é\n😀" };
    await once(signal, "abort");
  },
  pour,
});

const visit = visitor(async () => {
  const script = await bundle(new URL("client-page.ts", import.meta.url));
  const app = Fastify();
  await app.register(fastifyRoutes(service), { prefix: "/v1" });
  app.get("/app/page.js", (_, reply) => reply.type("text/javascript").send(script));
  app.get("/app/", (_, reply) =>
    reply
      .type("text/html")
      .header("content-security-policy", STRICT_POLICY)
      .send(
        '<!doctype html><link rel="icon" href="data:,"><script type="module" src="page.js"></script>',
      ),
  );
  return app;
});

const start = (scenario: Scenario) => {
  endless = undefined;
  return visit(`/app/#${scenario}`);
};
const outcomeOf = async (page: Page) =>
  JSON.parse((await page.locator("output").textContent()) ?? "");
const run = async (scenario: Scenario) => outcomeOf(await start(scenario));

test("a success is decoded", async () => {
  expect(await run("success")).toEqual({ year: 2031, next: "9007199254740994" });
});

test("a base URL may be relative to the page", async () => {
  expect(await run("besideThePage")).toBe(at);
});

test("a declared 404 is undefined", async () => {
  expect(await run("notFound")).toBe(true);
});

test("a 400 has the server's messages", async () => {
  expect(await run("badRequest")).toMatchObject({
    kind: "status",
    status: 400,
    url: "/v1/notes/first",
    messages: [expect.stringMatching(/id.*integer.*first/)],
  });
});

test("a timeout", async () => {
  expect(await run("timeout")).toMatchObject({ kind: "timeout", endpoint: "slow" });
});

test("an abort reaches the handler", async () => {
  const page = await start("abort");
  await vi.waitUntil(() => endless?.aborted === false, 20_000);
  await page.keyboard.press("Escape");
  expect(await outcomeOf(page)).toMatchObject({ kind: "abort", endpoint: "slow" });
  await vi.waitUntil(() => endless?.aborted, 20_000);
});

test("an undeclared redirect is followed", async () => {
  expect(await run("undeclaredRedirect")).toBe(at);
});

test("a declared redirect is an error, since a browser hides it", async () => {
  expect(await run("declaredRedirect")).toMatchObject({
    kind: "redirect",
    messages: ["the server redirected, and browsers hide where to"],
  });
});

test("the browser alone keeps and sends cookies", async () => {
  const stored = { session: "a; é", theme: "dark" };
  expect(await run("cookies")).toEqual({
    seenByClient: {},
    seenByScript: "theme=dark",
    seenByServer: stored,
    withArguments: stored,
    cleared: { theme: "dark" },
  });
});

test("a multipart upload", async () => {
  expect(await run("upload")).toEqual({
    name: 'résumé "1".pdf',
    type: "application/pdf",
    bytes: [0, 13, 10, 255],
    tags: ["a", "é"],
    pages: 2,
  });
});

test("JSON lines arrive while the stream is open, and leaving the loop closes it", async () => {
  expect(await run("download")).toEqual([1, 2, 3].map((n) => ({ n, text: "é\n😀" })));
  await vi.waitUntil(() => endless?.aborted, 20_000);
});

test("a streamed upload over HTTP/1.1 fails, and says why", async () => {
  expect(await run("streamedUpload")).toMatchObject({
    kind: "network",
    messages: [expect.stringContaining("HTTP/2")],
  });
  expect(pour).not.toHaveBeenCalled();
});
