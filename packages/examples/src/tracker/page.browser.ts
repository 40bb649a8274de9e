import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { visitor } from "../browser-tests/visit.js";
import { trackerApp } from "./app.js";
import { servePage } from "./serve-page.js";
import { openDatabase } from "./storage/database.js";
import { PASSWORD, seed } from "./storage/seed.js";

const database = await openDatabase();
await seed(database);
const visit = visitor(async () => {
  const app = await trackerApp(database);
  await servePage(app);
  return app;
});

const patience = { timeout: 20_000 };
const click = (page: Page, name: string) =>
  page.getByRole("button", { name, exact: true }).first().click();
const titles = (page: Page) =>
  expect.poll(() => page.locator(".title").allTextContents(), patience);
const alerts = (page: Page) =>
  expect.poll(() => page.getByRole("alert").allTextContents(), patience);

/** The message that a screen reader gives with each invalid control, by the control's name. */
const fieldErrors = (page: Page) =>
  expect.poll(async () => {
    const entries = await page
      .locator("[aria-invalid]")
      .evaluateAll((controls) =>
        controls.map((control) => [
          control.getAttribute("name"),
          document.getElementById(control.getAttribute("aria-describedby") ?? "")?.textContent,
        ]),
      );
    return Object.fromEntries(entries);
  }, patience);

async function logIn(page: Page, email: string, password = PASSWORD) {
  await page.getByLabel("Email").fill(email);
  await page.getByLabel("Password").fill(password);
  await click(page, "Log in");
  return page;
}

test("the login form explains itself, and the session outlives a reload", async () => {
  const page = await logIn(await visit("/"), "nobody", "");
  await fieldErrors(page).toEqual({
    email: "Enter an email address",
    password: "Enter your password",
  });
  await logIn(page, "member@acme.example", "wrong");
  await alerts(page).toEqual(["The email or the password is wrong"]);
  await logIn(page, "member@acme.example");
  await titles(page).toContain("Add a dark theme");
  await page.reload();
  await titles(page).toContain("Add a dark theme");
  expect(await page.evaluate(() => document.cookie)).toBe("");
});

test("the list grows a page at a time", async () => {
  const page = await logIn(await visit("/"), "member@acme.example");
  await titles(page).toHaveLength(5);
  await click(page, "Show more");
  await titles(page).toHaveLength(7);
  expect(await page.getByText("Show more").count()).toBe(0);
});

test("the issue form shows the schema's errors and the server's failures by field", async () => {
  const page = await logIn(await visit("/"), "member@acme.example");
  await page.getByLabel("Description").fill("x".repeat(2001));
  await click(page, "Open issue");
  await fieldErrors(page).toEqual({
    title: "Use at least 3 characters",
    description: "Use at most 2,000 characters",
  });
  await page.getByLabel("Title").fill("Add a dark theme");
  await page.getByLabel("Description").fill("");
  await click(page, "Open issue");
  await fieldErrors(page).toEqual({ title: "Another issue has this title" });
  await alerts(page).toHaveLength(1);
});

test("a member opens and closes an issue, and only an admin deletes it", async () => {
  const page = await logIn(await visit("/"), "member@acme.example");
  await page.getByLabel("Project").selectOption("Website");
  await page.getByText("This project has no issues.").waitFor();
  await page.getByLabel("Title").fill("<i>Slow</i> search");
  await page.getByLabel("Assignee").selectOption("Acme admin");
  await click(page, "Open issue");
  await titles(page).toEqual(["<i>Slow</i> search"]);
  await page.getByText(/#1, opened on \d+ \w+ \d{4}, for Acme admin/).waitFor();
  await click(page, "Close");
  await page.getByRole("button", { name: "Reopen" }).waitFor();
  await click(page, "Delete");
  await alerts(page).toEqual(["Deleting takes the admin role"]);

  await click(page, "Log out");
  await logIn(page, "admin@acme.example");
  await page.getByLabel("Project").selectOption("Website");
  await titles(page).toEqual(["<i>Slow</i> search"]);
  await click(page, "Delete");
  await page.getByText("This project has no issues.").waitFor();
});

test("an ended session leads to the login form, and the next user sees only their own", async () => {
  const page = await logIn(await visit("/"), "member@acme.example");
  await titles(page).toContain("Add a dark theme");
  await page.context().clearCookies();
  await click(page, "Close");
  await logIn(page, "admin@globex.example");
  await titles(page).toEqual(["Calibrate the Globex scales"]);
  expect(await page.locator("main").textContent()).not.toContain("Acme");
});

test("a request that the page no longer needs is cancelled", async () => {
  const page = await visit("/");
  const shop = /\/shop\/issues/;
  await page.route(shop, () => {});
  const [request] = await Promise.all([
    page.waitForRequest(shop),
    logIn(page, "admin@acme.example"),
  ]);
  await page.getByLabel("Project").selectOption("Website");
  await expect.poll(() => request.failure()?.errorText, patience).toBe("net::ERR_ABORTED");
});
