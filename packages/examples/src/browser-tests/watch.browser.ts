import Fastify from "fastify";
import { expect, onTestFinished, test } from "vitest";
import { launchChromium, watchedPage } from "../browser/chromium.js";
import { STRICT_POLICY } from "../browser/policy.js";

test("the watch on a page notices an eval that is caught, and an error that is not", async () => {
  const app = Fastify();
  app.get("/", (_, reply) =>
    reply
      .type("text/html")
      .header("content-security-policy", STRICT_POLICY)
      .send('<script src="page.js"></script>'),
  );
  app.get("/page.js", (_, reply) =>
    reply.type("text/javascript").send('try { Function("") } catch {} throw new Error("oops")'),
  );
  const browser = await launchChromium();
  onTestFinished(async () => {
    await browser.close();
    await app.close();
  });
  const { page, faults } = await watchedPage(browser);
  await page.goto(await app.listen({ host: "127.0.0.1", port: 0 }));
  await expect
    .poll(() => faults.toSorted(), { timeout: 20_000 })
    .toEqual(["uncaught: oops", "violation: script-src eval"]);
});
