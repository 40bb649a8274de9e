import type { FastifyInstance } from "fastify";
import type { Browser, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { launchChromium, watchedPage } from "../browser/chromium.js";
import { liveApp } from "./app.js";

let browser: Browser;
let app: FastifyInstance;
let url: string;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());
beforeEach(async () => {
  app = await liveApp();
  url = await app.listen({ host: "127.0.0.1", port: 0 });
});
afterEach(async () => {
  for (const context of browser.contexts()) await context.close();
  await app.close();
});

async function open() {
  const watched = await watchedPage(browser);
  await watched.page.goto(url);
  return watched;
}

async function join(name: string) {
  const opened = await open();
  await opened.page.getByLabel("Your name").fill(name);
  await opened.page.getByRole("button", { name: "Join" }).click();
  await opened.page.getByLabel("Message").waitFor();
  return opened;
}

async function say(page: Page, text: string) {
  await page.getByLabel("Message").fill(text);
  await page.keyboard.press("Enter");
}

const lines = (page: Page, list: string) =>
  expect.poll(() => page.locator(`#${list} li > :not(time)`).allTextContents(), {
    timeout: 20_000,
  });

test("two pages chat and see each other come and go, and their text stays text", async () => {
  const name = "<b>two</b> & é";
  const text = '<img src=x onerror="document.title=1"></li><script>alert(1)</script>';
  const one = await join("one");
  const two = await join(name);
  await say(one.page, "Hello 😀");
  await lines(two.page, "chat").toEqual(["one", "Hello 😀"]);
  await say(two.page, text);
  await lines(one.page, "chat").toEqual(["one", "Hello 😀", name, text]);
  expect([...one.faults, ...two.faults]).toEqual([]);
  await two.page.close();
  await lines(one.page, "feed").toEqual(["one", "joined", name, "joined", name, "left"]);
  expect(await one.page.locator("main :is(b, img, script)").count()).toBe(0);
});

test("the page's policy is in force, and its files are cached for ever", async () => {
  const { page } = await open();
  const injecting = page.evaluate(() => document.body.insertAdjacentHTML("beforeend", "<b>"));
  await expect(injecting).rejects.toThrow("TrustedHTML");
  const script = await page.request.get(`${url}${await page.getAttribute("script", "src")}`);
  expect(script.headers()).toMatchObject({
    "cache-control": "public, max-age=31536000, immutable",
    "content-encoding": "gzip",
  });
});

test("Chromium's own EventSource reads the feed, and both readers resume after a cut", async () => {
  const { page } = await join("one");
  const seen = await page.evaluateHandle(() => {
    const names: string[] = [];
    new EventSource("/feed").onmessage = ({ data }) => names.push(JSON.parse(data).name);
    return names;
  });
  const names = () => expect.poll(() => seen.jsonValue(), { timeout: 20_000 });
  await names().toEqual(["one"]);
  app.server.closeAllConnections();
  await join("two");
  await names().toEqual(["one", "two"]);
  await lines(page, "feed").toEqual(["one", "joined", "two", "joined"]);
});

test("the page says so when the server closes", async () => {
  const { page } = await join("one");
  await app.close();
  await page.getByRole("status").getByText("the server is closing").waitFor();
  expect(await page.getByLabel("Your name").isVisible()).toBe(true);
});
