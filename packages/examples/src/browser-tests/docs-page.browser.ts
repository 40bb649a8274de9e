import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { bookshelfApp } from "../bookshelf/app.js";
import { visitor } from "./visit.js";

const visit = visitor(bookshelfApp);

/** Opens an operation, fills it in, sends it, and gives the request and what the page shows. */
async function tryOut(page: Page, summary: string, fill: () => Promise<void>) {
  await page.getByText(summary, { exact: true }).click();
  await page.getByRole("button", { name: "Try it out" }).click();
  await fill();
  await page.getByRole("button", { name: "Execute" }).click();
  const answer = page.locator(".live-responses-table .response");
  return {
    status: await answer.locator(".response-col_status").textContent(),
    body: JSON.parse((await answer.locator(".highlight-code pre").textContent()) ?? ""),
    path: new URL((await page.locator(".request-url pre").textContent()) ?? "").pathname,
  };
}

test.each(["/v1/docs", "/v1/docs/"])("the page renders at %s", async (path) => {
  const page = await visit(path);
  await page.getByRole("heading", { name: /^Bookshelf/ }).waitFor();
  const summaries = page.locator(".opblock-summary-description");
  await expect
    .poll(() => summaries.allTextContents(), { timeout: 20_000 })
    .toEqual(["List the tags in use", "List books", "Add a book", "Show a book", "Remove a book"]);
  expect(await page.locator(".opblock-tag a").allTextContents()).toEqual(["Tags", "Books"]);
  const badge = page.locator(".opblock-summary-method").first();
  expect(await badge.evaluate((element) => getComputedStyle(element).borderRadius)).not.toBe("0px");
});

test("a response shows its example", async () => {
  const page = await visit("/v1/docs");
  await page.getByText("List books", { exact: true }).click();
  const example = await page.locator('[data-code="200"] pre').textContent();
  expect(JSON.parse(example ?? "")).toMatchObject([
    { title: "Emma", addedAt: "2026-03-14T09:30:00.000Z" },
  ]);
});

test("try it out sends the example under the prefix", async () => {
  const page = await visit("/v1/docs");
  expect(await tryOut(page, "Add a book", async () => {})).toMatchObject({
    status: "201",
    path: "/v1/books",
    body: { id: 1, title: "Emma", year: 1815 },
  });
});

test("try it out shows a refusal", async () => {
  const page = await visit("/v1/docs/");
  const fill = () => page.locator(".body-param__text").fill('{"title":""}');
  expect(await tryOut(page, "Add a book", fill)).toEqual({
    status: "400",
    path: "/v1/books",
    body: [expect.stringContaining("title")],
  });
});
