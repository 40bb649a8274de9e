import {
  endpoint,
  form,
  get,
  html,
  markup,
  multipart,
  ok,
  path,
  post,
  qs,
  redirect,
  segment,
} from "endpoints-ts";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import { fastifyRoutes } from "endpoints-ts/server/fastify";
import Fastify from "fastify";
import type { Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import { STRICT_POLICY } from "../browser/policy.js";
import { visitor } from "./visit.js";

const fields = {
  name: s.string(),
  age: s.optional(s.int()),
  news: s.withDefault(s.boolean(), false),
  topics: s.array(s.string()),
  note: s.string(),
};
const files = { resume: s.optional(s.file()), extras: s.array(s.file()) };

const api = {
  page: endpoint(
    get(path("page", segment("action", s.enumeration(["form", "multipart"])))),
    ok(html()),
  ),
  form: endpoint(post(path("form"), form(fields)), redirect(303)),
  multipart: endpoint(post(path("multipart"), multipart({ ...fields, ...files })), redirect(303)),
  thanks: endpoint(get(path("thanks").query(qs("name", s.string()))), ok(html())),
};

let received: Record<string, unknown> = {};
const accept = (body: { name: string }) => {
  received = body;
  return { location: `/thanks?${new URLSearchParams({ name: body.name })}` };
};

const service = implement(api, {
  page: (action) => markup`<!doctype html>
    <form method="post" action="/${action}" ${action === "multipart" && markup`enctype="multipart/form-data"`}>
      <input name="name"> <input name="age" type="number" step="any"> <input name="news" type="checkbox">
      <select name="topics" multiple><option>sea<option>a, b<option>sky</select>
      <textarea name="note"></textarea>
      <input name="resume" type="file"> <input name="extras" type="file" multiple>
      <button>Send</button>
    </form>`,
  form: accept,
  multipart: accept,
  thanks: (name) => markup`<!doctype html><title>${name}</title>
    <p title="${name}" lang='${name}'>${name}</p><textarea>${name}</textarea>
    <ul>${[name].map((item) => markup`<li>${item}</li>`)}</ul>`,
});

const visit = visitor(async () => {
  const app = Fastify();
  app.addHook("onRequest", async (_, reply) => {
    reply.header("content-security-policy", STRICT_POLICY);
  });
  await app.register(fastifyRoutes(service));
  return app;
});

async function submit(page: Page) {
  received = {};
  await page.getByText("Send").click();
  await page.waitForURL((url) => !url.pathname.startsWith("/page"));
  return received;
}

const blank = { name: "", age: undefined, news: false, topics: [], note: "" };

describe.each([
  ["form", {}],
  ["multipart", { resume: undefined, extras: [] }],
])("an HTML form posted to %s()", (action, noFiles) => {
  test("left blank", async () => {
    const page = await visit(`/page/${action}`);
    expect(await submit(page)).toEqual({ ...blank, ...noFiles });
  });

  test("filled in", async () => {
    const page = await visit(`/page/${action}`);
    const name = "Zoë & 😀 +50% =";
    await page.fill("[name=name]", name);
    await page.fill("[name=age]", "42");
    await page.check("[name=news]");
    await page.selectOption("select", ["sea", "a, b"]);
    await page.fill("textarea", "one\ntwo");
    const expected = { name, age: 42, news: true, topics: ["sea", "a, b"], note: "one\r\ntwo" };
    expect(await submit(page)).toEqual({ ...expected, ...noFiles });
    expect(await page.textContent("p")).toBe(name);
  });

  test("with a bad number", async () => {
    const page = await visit(`/page/${action}`);
    await page.fill("[name=age]", "1.5");
    const [response] = await Promise.all([page.waitForResponse(`**/${action}`), submit(page)]);
    expect(response.status()).toBe(400);
    expect(await response.json()).toEqual([expect.stringMatching(/age.*integer.*1\.5/)]);
  });
});

test("files keep their names, types and bytes, even where they have none", async () => {
  const page = await visit("/page/multipart");
  const resume = {
    name: 'résumé "1".pdf',
    mimeType: "application/pdf",
    buffer: Buffer.from([0, 13, 10, 45, 45, 255]),
  };
  const extras = [
    { name: "empty.txt", mimeType: "text/plain", buffer: Buffer.alloc(0) },
    { name: "50%; a=b 日本語.txt", mimeType: "text/plain", buffer: Buffer.from("é") },
    { name: "a%20b\\c.txt", mimeType: "text/plain", buffer: Buffer.from("x") },
  ];
  await page.setInputFiles("[name=resume]", resume);
  await page.setInputFiles("[name=extras]", extras);
  const body = await submit(page);
  const arrived = ([body.resume, body.extras].flat() as File[]).map(async (file) => ({
    name: file.name,
    mimeType: file.type,
    buffer: Buffer.from(await file.arrayBuffer()),
  }));
  expect(await Promise.all(arrived)).toEqual([resume, ...extras]);
});

test("markup keeps a user's text as text, in elements and in attributes", async () => {
  const name = `</title></textarea><b id="x" class='y'>&amp; \`é\`</b><script>document.title = 1</script><!--`;
  const page = await visit(`/thanks?${new URLSearchParams({ name })}`);
  const shown = [
    page.title(),
    page.textContent("p"),
    page.getAttribute("p", "title"),
    page.getAttribute("p", "lang"),
    page.inputValue("textarea"),
    page.textContent("li"),
  ];
  expect(await Promise.all(shown)).toEqual(shown.map(() => name));
  expect(await page.locator("b, script").count()).toBe(0);
});
