import { operationsOf } from "@endpoints-ts/core/interpreter";
import { expect, test } from "vitest";
import { readDocument } from "../document/read.js";
import { loadApi } from "../load-api.js";
import { openApiOptionsOf } from "../openapi/emit.js";
import { largeDocument } from "../testing/large-document.js";
import { compile, unexplainedChanges } from "../testing/round-trip.js";
import { temporaryProject } from "../testing/run.js";
import { importDocument } from "./module.js";

const { folder, write } = temporaryProject();

async function importAndCompare(name: string, text: string) {
  const document = await readDocument(write(`${name}.json`, text));
  const { source, warnings } = importDocument(document, false);
  const module = await loadApi(write(`${name}.ts`, source));
  const options = openApiOptionsOf(module, { onWarning: (message) => expect.fail(message) });
  expect(unexplainedChanges(document, module.api, options, warnings).slice(0, 5)).toEqual([]);
  return operationsOf(module.api);
}

test.each([1, 2, 3, 4, 5, 6])(
  "the random document of seed %i comes back as it was",
  async (seed) => {
    const text = JSON.stringify(largeDocument(seed, 12, 40));
    expect(await importAndCompare(`small${seed}`, text)).toHaveLength(12);
  },
);

test("3 MB and 300 operations come back as they were, and all compile with a client", async () => {
  const text = JSON.stringify(largeDocument(7, 300, 800), null, 2);
  expect(text.length).toBeGreaterThan(3_000_000);
  expect(await importAndCompare("large", text)).toHaveLength(300);
  write(
    "client.ts",
    `import { createClient } from "endpoints-ts/client";
     import { api } from "./large.js";
     const client = createClient(api, { baseUrl: "/" });
     type Calls<A> = A extends (...args: infer In) => Promise<infer Out> ? [In, Out] : { [K in keyof A]: Calls<A[K]> }[keyof A];
     export const status = (call: Calls<typeof client>): number => call[1].status;`,
  );
  expect(await compile(folder)).toBe("");
}, 300_000);
