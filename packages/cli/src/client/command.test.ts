import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { run, temporaryProject } from "../testing/run.js";

const { write, folder } = temporaryProject();
const source = (fields: string) => `
  import { endpoint, get, json, ok, path, segment } from "endpoints-ts";
  import * as s from "endpoints-ts/schema";
  export const Book = s.object({ ${fields} });
  const id = segment("id", s.int(), { description: "Its number on the shelf" });
  const show = endpoint(get(path("books", id)), ok(json(Book)), { summary: "Show a book" });
  export const api = { books: { show } };`;
const shelf = write(
  "shelf.ts",
  source('title: s.annotate(s.string(), { description: "As printed" })'),
);

test("writes a function for each endpoint, with named types and doc comments", async () => {
  const out = join(folder, "sdk/client.ts");
  expect(await run("client", shelf, "--out", out)).toEqual({
    code: 0,
    out: `Wrote ${out}: 1 endpoint, 0 warnings.`,
    err: "",
  });
  const text = readFileSync(out, "utf8");
  expect(text).toContain("export interface Book {\n  /** As printed */\n  title: string;\n}");
  expect(text).toContain(`/**
 * Show a book
 *
 * \`GET /books/{id}\`
 *
 * @param id Its number on the shelf
 */
export function booksShow(
  connection: Connection,
  id: number,
  options?: CallOptions,
): Promise<Book> {`);
  expect(text.match(/from ".*"/g)).toEqual([
    'from "endpoints-ts/client/generated"',
    'from "endpoints-ts/client"',
    'from "endpoints-ts/client/generated"',
  ]);

  const { connect, booksShow } = await import(out);
  const fetch = async (url: string) => Response.json({ title: url, unknown: 1 });
  expect(await booksShow(connect({ baseUrl: "/api", fetch }), 42)).toEqual({
    title: "/api/books/42",
  });
  expect(() => booksShow(42)).toThrow("The first argument is the result of connect(options)");
  expect((await run("client", shelf)).out).toBe(text.trimEnd());
});

test("--check fails for a file that is missing or stale, and writes nothing", async () => {
  const out = join(folder, "checked.ts");
  const check = (module: string, ...more: string[]) =>
    run("client", module, "--out", out, "--check", ...more);
  expect(await check(shelf)).toMatchObject({
    code: 1,
    out: expect.stringContaining("it does not exist"),
  });
  await run("client", shelf, "--out", out);
  const saved = readFileSync(out, "utf8").replaceAll("\n", "\r\n");
  writeFileSync(out, saved);
  expect(await check(shelf)).toMatchObject({ code: 0, out: `${out} is up to date.` });
  const { code, out: json } = await check(write("next.ts", source("title: s.int()")), "--json");
  expect([code, JSON.parse(json)]).toMatchObject([
    1,
    { stale: true, reason: /^it differs at line \d+$/ },
  ]);
  expect(readFileSync(out, "utf8")).toBe(saved);
});

test.each([
  [["--check"], "--check needs --out"],
  [["--out", join(folder, "client.js")], "--out must name a TypeScript file"],
  [["--out", shelf], "is not a generated client"],
])("refuses %j", async (options, message) => {
  const before = readFileSync(shelf, "utf8");
  expect(await run("client", shelf, ...options)).toMatchObject({
    code: 2,
    err: expect.stringContaining(message),
  });
  expect(readFileSync(shelf, "utf8")).toBe(before);
});

test("logic that cannot be copied appears as its wire type, with a warning", async () => {
  const module = write(
    "logic.ts",
    `import * as e from "endpoints-ts";
    import * as s from "endpoints-ts/schema";
    import * as t from "io-ts";
    const Order = s.object({
      total: s.xmap(s.int(), (cents) => cents / 100, (euros) => euros * 100),
      count: t.refinement(t.number, (count) => count > 0, "Positive"),
      other: new t.Type("Other", t.string.is, t.string.validate, String),
    });
    const errors = e.errorFormat(e.json(s.object({ why: s.array(s.object({ text: s.string() })) })), {
      toBody: (issues) => ({ why: issues.map(({ message }) => ({ text: message })) }),
      toMessages: ({ why }) => why.map(({ text }) => text),
    });
    export const api = { order: e.endpoint(e.get(e.path("order")), e.ok(e.json(Order)), { errors }) };`,
  );
  const out = join(folder, "logic-client.ts");
  expect((await run("client", module, "--out", out)).err.split("\n")).toEqual([
    "warning: order response.total: an xmap appears as its wire type",
    "warning: order response.other: Other has no known wire type, so it appears as unknown",
    "warning: Positive: the refinement to Positive is left to the server",
    "warning: the error format: toMessages cannot be copied, so messages are read from why.text",
  ]);
  const { connect, order } = await import(out);
  const answering = (body: unknown, status: number) =>
    order(connect({ baseUrl: "/", fetch: async () => Response.json(body, { status }) }));
  const wire = { total: 250, count: -1, other: [1] };
  expect(await answering(wire, 200)).toEqual(wire);
  await expect(answering({ why: [{ text: "a" }, { text: "b" }] }, 400)).rejects.toMatchObject({
    messages: ["a", "b"],
  });
});

test("a document's anyOf is a plain union, and a group's failure has one name", async () => {
  const member = (name: string) => ({
    type: "object",
    required: [name],
    properties: { [name]: { type: "string" } },
  });
  const content = { "application/json": { schema: { anyOf: ["a", "b"].map(member) } } };
  const get = { operationId: "read", responses: { 200: { description: "", content } } };
  const document = { openapi: "3.1.0", paths: { "/read": { get } } };
  const { out } = await run("client", write("any-of.json", JSON.stringify(document)));
  expect(out).toMatch(/export type ReadResponse = [^&]+;\n\n/);
  expect(out).toContain("$.intersection(");

  const grouped = `import * as e from "endpoints-ts";
    import * as s from "endpoints-ts/schema";
    const failures = { denied: e.forbidden(e.json(s.object({ needs: s.string() }))) };
    const at = (name: string) => e.endpoint(e.get(e.path(name)), e.noContent());
    export const api = e.group({ failures }, { a: at("a"), b: at("b") });`;
  expect((await run("client", write("grouped.ts", grouped))).out).toContain(
    "export interface DeniedBody {\n  needs: string;\n}",
  );
});
