import { readdirSync } from "node:fs";
import { join } from "node:path";
import { operationsOf } from "@endpoints-ts/core/interpreter";
import { validate } from "@readme/openapi-parser";
import { beforeAll, expect, test } from "vitest";
import { readDocument } from "../document/read.js";
import { loadApi } from "../load-api.js";
import { documentOfModule, openApiOptionsOf } from "../openapi/emit.js";
import { compile, unexplainedChanges } from "../testing/round-trip.js";
import { packageFolder, temporaryProject } from "../testing/run.js";
import { importDocument } from "./module.js";

const examples = join(packageFolder, "node_modules/@readme/oas-examples");
const names = ["3.0", "3.1"].flatMap((version) =>
  readdirSync(join(examples, version, "json"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".json"))
    .map((name) => join(version, "json", name)),
);
const { folder, write } = temporaryProject();
const imported = new Map();

// Every other module keeps its descriptions, so both forms are proved in one run of the compiler.
beforeAll(async () => {
  for (const [index, name] of names.entries()) {
    const document = await readDocument(join(examples, name));
    const result = importDocument(document, {
      descriptions: index % 2 === 1,
      plainCodecs: true,
    });
    imported.set(name, { ...result, document, file: write(`${name}.ts`, result.source) });
  }
});

test("every example compiles under strict", async () => {
  expect(names.length).toBeGreaterThan(50);
  expect(await compile(folder)).toBe("");
}, 180_000);

test.each(names)("%s comes back as it was, but for what the import warned of", async (name) => {
  const { document, file, warnings, operations } = imported.get(name);
  const module = await loadApi(file);
  const { clashing = {}, webhooks = {} } = module.exports;
  expect(operationsOf({ api: module.api, clashing, webhooks } as never)).toHaveLength(operations);

  const openapi = name.startsWith("3.0") ? ("3.0" as const) : ("3.1" as const);
  const overrides = { openapi, onWarning: (text: string) => expect.fail(text) };
  const emitted = documentOfModule(module, overrides);
  expect(await validate(emitted as never, { resolve: { external: false } })).toMatchObject({
    valid: true,
  });
  expect(
    unexplainedChanges(document, module.api, openApiOptionsOf(module, overrides), warnings),
  ).toEqual([]);
});
