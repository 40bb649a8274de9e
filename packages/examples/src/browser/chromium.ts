import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium, type Page } from "playwright-core";

/** Starts the Chromium at `CHROMIUM_PATH` or on the `PATH`, in which no name resolves but loopback's. */
export function launchChromium(): Promise<Browser> {
  const executablePath =
    process.env.CHROMIUM_PATH ||
    (process.env.PATH ?? "")
      .split(delimiter)
      .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)))
      .find(existsSync);
  if (!executablePath)
    throw new Error("Browser tests need `chromium` on the PATH, or CHROMIUM_PATH");
  const args = ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost"];
  return chromium.launch({ executablePath, args });
}

/** A page, and what went wrong in it: policy violations, caught or not, and uncaught errors. */
export interface WatchedPage {
  readonly page: Page;
  readonly faults: readonly string[];
}

/** Opens a page with cookies and a cache of its own. */
export async function watchedPage(browser: Browser): Promise<WatchedPage> {
  const page = await browser.newPage({ locale: "en-GB", timezoneId: "UTC" });
  const faults: string[] = [];
  page.on("pageerror", (error) => faults.push(`uncaught: ${error.message}`));
  page.on("console", (message) => {
    if (message.text().startsWith("violation: ")) faults.push(message.text());
  });
  await page.addInitScript(`addEventListener("securitypolicyviolation", (event) =>
    console.error("violation: " + event.effectiveDirective + " " + event.blockedURI), true)`);
  return { page, faults };
}
