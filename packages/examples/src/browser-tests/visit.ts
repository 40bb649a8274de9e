import type { FastifyInstance } from "fastify";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launchChromium, watchedPage } from "../browser/chromium.js";

/**
 * Serves an app and runs Chromium for one test file, and gives the way to open a path. A test that
 * opens one fails on a policy violation, an uncaught error, or a request to another origin.
 */
export function visitor(
  createApp: () => Promise<FastifyInstance>,
): (path: string) => Promise<Page> {
  let app: FastifyInstance;
  let browser: Browser;
  let origin: string;
  beforeAll(async () => {
    app = await createApp();
    origin = await app.listen({ host: "127.0.0.1", port: 0 });
    browser = await launchChromium();
  });
  afterAll(async () => {
    await browser?.close();
    await app?.close();
  });
  return async (path) => {
    const { page, faults } = await watchedPage(browser);
    const origins = new Set<string>();
    page.on("request", (request) => origins.add(new URL(request.url()).origin));
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
      expect([...origins]).toEqual([origin]);
    });
    const response = await page.goto(origin + path);
    const policy = response?.headers()["content-security-policy"];
    expect(policy).toContain("default-src 'none'");
    expect(policy).not.toContain("unsafe");
    return page;
  };
}
