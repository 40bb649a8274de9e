import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { visitor } from "../browser-tests/visit.js";
import { reactApp } from "./app.js";

const visit = visitor(reactApp);
const patience = { timeout: 20_000 };
const click = (page: Page, name: string) =>
  page.getByRole("button", { name, exact: true }).first().click();
const titles = (page: Page) =>
  expect.poll(() => page.locator(".title").allTextContents(), patience);
const details = (page: Page) =>
  expect.poll(() => page.getByRole("region", { name: "Details" }).textContent(), patience);

test("the list grows a page at a time, and narrows by tag", async () => {
  const page = await visit("/");
  await titles(page).toHaveLength(5);
  await click(page, "Show more");
  await titles(page).toHaveLength(7);
  expect(await page.getByText("Show more").count()).toBe(0);
  await click(page, "sea");
  await titles(page).toEqual(["Moby-Dick", "Treasure Island"]);
});

test("adding and removing a book refresh the list and the details", async () => {
  const page = await visit("/");
  await click(page, "poetry");
  await details(page).toContain("Choose a book.");
  await page.getByLabel("Title").fill("<i>Odes</i>");
  await page.getByLabel("Year").fill("1819");
  await page.getByLabel("Tags").fill("poetry, short");
  await click(page, "Add");
  await titles(page).toEqual(["Leaves of Grass", "<i>Odes</i>"]);
  await details(page).toMatch(/Published in 1819\. Added on \d+ \w+ \d{4}\./);
  await click(page, "Remove");
  await titles(page).toEqual(["Leaves of Grass"]);
  await details(page).toContain("no longer on the shelf");
});

test("a refused draft and a declared conflict are both explained", async () => {
  const page = await visit("/");
  await click(page, "Add");
  expect(await page.getByRole("alert").textContent()).toMatch(/title.*at least 1/);
  await page.getByLabel("Title").fill("Emma");
  await click(page, "Add");
  await expect
    .poll(() => page.getByRole("alert").textContent(), patience)
    .toBe('"Emma" is already on the shelf');
});

test("a request that the page no longer needs is cancelled", async () => {
  const page = await visit("/");
  await page.route("**/v1/books/1", () => {});
  const [request] = await Promise.all([page.waitForRequest("**/v1/books/1"), click(page, "Emma")]);
  await click(page, "Frankenstein");
  await details(page).toContain("Published in 1818");
  await expect.poll(() => request.failure()?.errorText, patience).toBe("net::ERR_ABORTED");
});
