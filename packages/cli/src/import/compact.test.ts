import { expect, test } from "vitest";
import { answering, documentWith, imported } from "../testing/imported.js";
import { compile } from "../testing/round-trip.js";
import { run, temporaryProject } from "../testing/run.js";

const project = temporaryProject();
const string = { type: "string" };
const ref = (section: string, name: string) => ({ $ref: `#/components/${section}/${name}` });
const json = (schema: object) => ({ content: { "application/json": { schema } } });
const operation = (operationId: string, tag: string, schema: string) => ({
  operationId,
  tags: [tag],
  parameters: [ref("parameters", "owner"), ref("parameters", "per-page")],
  responses: {
    200: { ...json(ref("schemas", schema)), headers: { Link: ref("headers", "link") } },
    404: ref("responses", "not_found"),
  },
});
const shop = project.write(
  "shop.json",
  JSON.stringify({
    openapi: "3.1.0",
    paths: {
      "/{owner}/books": { get: operation("books/list", "Books", "Book") },
      "/{owner}/drafts": { get: operation("books/drafts", "Books", "Book") },
      "/{owner}/pens": { get: operation("pens/list", "Pens", "Pen") },
    },
    components: {
      parameters: {
        owner: { name: "owner", in: "path", schema: string },
        "per-page": { name: "per_page", in: "query", description: "How many", schema: string },
      },
      headers: { link: { schema: string } },
      responses: { not_found: json({ type: "object", properties: { why: string } }) },
      schemas: {
        Book: { type: "object", properties: { by: ref("schemas", "Author") } },
        Author: string,
        Pen: string,
        Unused: string,
      },
    },
  }),
);

test("shared parameters, headers and responses are written once, and keep their types", async () => {
  const { out } = await run("import", shop);
  for (const text of ["How many", 'segment("owner"', "Link:", "notFound("])
    expect(out.split(text), text).toHaveLength(2);
  expect(out).toContain("...perPageParameter");
  project.write("shop.ts", out);
  project.write(
    "use.ts",
    `import { createClient } from "endpoints-ts/client";
     import { api, type NotFound } from "./shop.js";
     const client = createClient(api, { baseUrl: "/" });
     const answer = await client.pens.pensList("ada", { per_page: "1" });
     if (answer.status === 404) answer.body satisfies NotFound;
     // @ts-expect-error: not a string
     await client.books.booksList("ada", { per_page: 1 });`,
  );
  expect(await compile(project.folder)).toBe("");
}, 120_000);

test.each([
  [["Books"], 2, "Author Book NotFound"],
  [["pens"], 1, "Pen"],
  [["books/drafts"], 1, "Author Book"],
  [["books.booksList", "GET /{owner}/pens"], 2, "Author Book NotFound Pen"],
])("--only %j keeps %i operations and the schemas %s", async (names, operations, schemas) => {
  const { out } = await run("import", shop, "--json", ...names.flatMap((name) => ["--only", name]));
  const result = JSON.parse(out);
  expect(result.operations).toBe(operations);
  expect(result.source.match(/(?<=export const )[A-Z]\w+/g).sort()).toEqual(schemas.split(" "));
});

test("--only with an unknown name lists the tags", async () => {
  expect(await run("import", shop, "--only", "Ink")).toMatchObject({
    code: 2,
    err: expect.stringContaining('no tag or operation "Ink". Its tags are Books, Pens.'),
  });
});

test("an object that is spelled out in several places is written once", async () => {
  const fields = (more: object) => ({
    type: "object",
    properties: { ...Object.fromEntries([..."abcde"].map((name) => [name, string])), ...more },
  });
  const [user, child] = [fields({ login: string }), fields({ tree: ref("schemas", "Tree") })];
  const properties = {
    author: user,
    editor: user,
    other: fields({ login: { type: "integer" } }),
    left: child,
    right: child,
  };
  const { source, received } = await imported(
    project,
    documentWith(answering(ref("schemas", "Tree")), { Tree: { type: "object", properties } }),
  );
  expect(source.match(/login: s\.optional/g)).toHaveLength(2);
  expect(source).toContain("editor: s.optional(authorObject)");
  const tree = { editor: { login: "a" }, other: { login: 1 }, right: { tree: {} } };
  expect(await received(tree)).toEqual(tree);
});

test("a title that only repeats a name is no comment", async () => {
  const properties = { item_id: { ...string, title: "Item Id" }, n: { ...string, title: "Count" } };
  const { source } = await imported(
    project,
    documentWith(answering(ref("schemas", "line-item")), {
      "line-item": { type: "object", title: "Line Item", properties },
    }),
  );
  expect(source).toContain("/** Count */");
  expect(source).not.toMatch(/Item Id|Line Item/);
});

test("warnings are summed up by kind", async () => {
  const formats = ["ipv4", "ipv6", "time", "time", "time"];
  const schemas = { ...formats.map((format) => ({ ...string, format })), Odd: { not: {} } };
  const file = project.write("many.json", JSON.stringify(documentWith({}, schemas)));
  const warnings = async (...flags: string[]) =>
    (await run("import", file, ...flags)).err.split("\n").filter((line) => /^warning/.test(line));
  expect(await warnings()).toEqual([
    'warning: 5 times, first at #/components/schemas/0/format: the format "ipv4", "ipv6", "time" is not checked',
    "warning: #/components/schemas/Odd/not: not is not checked",
  ]);
  expect(await warnings("--verbose")).toHaveLength(6);
});
