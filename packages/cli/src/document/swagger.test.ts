import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { imported } from "../testing/imported.js";
import { packageFolder, run, temporaryProject } from "../testing/run.js";

const project = temporaryProject();
const string = { type: "string" };
const swagger = (post: object, more: object = {}, item: object = {}) => ({
  swagger: 2,
  paths: { "/x": { post: { operationId: "x", responses: { 204: {} }, ...post }, ...item } },
  ...more,
});

const examples = join(packageFolder, "node_modules/@readme/oas-examples/2.0/json");
test.each(readdirSync(examples))("%s has routes and no errors", async (name) => {
  const { code, out } = await run("routes", join(examples, name), "--json");
  expect(code).toBe(0);
  expect(JSON.parse(out).routes).not.toEqual([]);
});

test("a form keeps its shared fields, their limits and the style of its lists", async () => {
  const list = { in: "formData", type: "array", items: { type: "integer" } };
  const { sent } = await imported(
    project,
    swagger(
      { parameters: [{ ...list, name: "a" }, { $ref: "#/parameters/size" }] },
      { parameters: { size: { name: "size", in: "formData", ...string, enum: ["s", "m"] } } },
      { parameters: [{ ...list, name: "b", collectionFormat: "multi", required: true }] },
    ),
  );
  const { headers, body } = await sent({ a: [1, 2], b: [3, 4], size: "s" });
  expect(headers["content-type"]).toBe("application/x-www-form-urlencoded");
  expect(decodeURIComponent(body)).toBe("b=3&b=4&a=1,2&size=s");
  await expect(sent({ a: [], b: [3], size: "l" })).rejects.toThrow("size");
});

test("an operation's own media types win, also for a shared response", async () => {
  const { source } = await imported(
    project,
    swagger(
      { produces: ["text/csv"], responses: { 200: { $ref: "#/responses/Rows" } } },
      { produces: ["application/json"], responses: { Rows: { schema: string } } },
    ),
  );
  expect(source).toContain('ok(text({ mediaType: "text/csv" }))');
});

test("other files, x-nullable and discriminators are understood", async () => {
  project.write(
    "parts/answer.json",
    JSON.stringify({ schema: { type: "array", items: { $ref: "../main.json#/definitions/Pet" } } }),
  );
  const definitions = {
    Pet: { type: "object", discriminator: "is", properties: { is: string }, required: ["is"] },
    Cat: {
      allOf: [
        { $ref: "#/definitions/Pet" },
        { properties: { toy: { ...string, "x-nullable": true } } },
      ],
    },
  };
  const document = swagger({ responses: { 200: { $ref: "parts/answer.json" } } }, { definitions });
  const { received } = await imported(
    project,
    project.write("main.json", JSON.stringify(document)),
  );
  expect(await received([{ is: "Cat", toy: null }])).toEqual([{ is: "Cat", toy: null }]);
});

test("a list format that OpenAPI 3 lacks gets a warning", async () => {
  const tabs = { name: "a", in: "query", type: "array", items: string, collectionFormat: "tsv" };
  const { warnings } = await imported(project, swagger({ parameters: [tabs] }));
  expect(warnings).toEqual([expect.stringContaining('"tsv"')]);
});
