import { expect, test } from "vitest";
import { temporaryProject } from "../testing/run.js";
import { findings, serve } from "../testing/serve.js";

const module = temporaryProject().write(
  "api.ts",
  `import * as e from "endpoints-ts";
import * as s from "endpoints-ts/schema";
const list = e.endpoint(e.get(e.path("books").query({ page: s.int() })), e.ok(e.json(s.array(s.string()))));
export const api = { list: e.paged(list, { page: "page" }) };`,
);

test.each<[unknown[], string[]]>([
  [["Emma"], []],
  [[1], ["body"]],
])("a paged endpoint is verified: the page %j breaks %j", async (page, rules) => {
  const url = await serve(() => [200, page]);
  expect(await findings(module, url)).toMatchObject(rules.map((rule) => ({ rule })));
});
