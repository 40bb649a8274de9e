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
