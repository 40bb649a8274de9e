import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { bundle } from "./bundle.js";
import { BENCH, ROOT } from "./workspace.js";

const LINE = 'import "endpoints-ts/schema/standard"';

function run(program: string): unknown {
  const imports = `import * as e from "endpoints-ts"; import * as s from "endpoints-ts/schema"; import * as z from "zod/mini";`;
  const context = { TextEncoder, TextDecoder, Blob, result: undefined };
  runInNewContext(bundle(imports + program, BENCH, join(ROOT, "tsconfig.base.json")), context);
  return context.result;
}

test.each([
  "e.json(z.date())",
  "e.path({ id: z.int() })",
  "e.path().query({ page: z.int() })",
  "e.path().query(z.object({ page: z.int() }))",
  "s.array(z.date())",
])("in a bundle, %s names the import that it needs at once", (part) => {
  expect(() => run(`result = ${part};`)).toThrow(LINE);
  expect(run(`${LINE}; result = ${part};`)).toBeDefined();
});

test("a bundle gets a codec's JSON Schema from withJsonSchema", () => {
  const program = `result = s.withJsonSchema(s.boolean())["~standard"].jsonSchema.input({ target: "draft-07" });`;
  expect(run(program)).toEqual({ type: "boolean" });
});

test("the import is all that a bundle needs to carry Dates and Sets", () => {
  const program = `${LINE}; import { urlOf } from "endpoints-ts/client";
    const query = z.object({ since: z.date(), ids: z.set(z.bigint()) });
    const list = e.endpoint(e.get(e.path("list").query(query)), e.ok());
    result = urlOf(list, { since: new Date(0), ids: new Set([1n, 2n]) });`;
  expect(run(program)).toBe("/list?since=1970-01-01T00%3A00%3A00.000Z&ids=1&ids=2");
});
