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

async function imported(name: string, text: string) {
  const document = await readDocument(write(`${name}.json`, text));
  const result = importDocument(document, { plainCodecs: true });
  return { ...result, document, file: write(`${name}.ts`, result.source) };
}

test.each([1, 2, 3, 4, 5, 6])(
  "the random document of seed %i comes back as it was",
  async (seed) => {
    const { document, file, warnings } = await imported(
      `small${seed}`,
      JSON.stringify(largeDocument(seed, 12, 40)),
    );
    const module = await loadApi(file);
    const options = openApiOptionsOf(module, { onWarning: (message) => expect.fail(message) });
    expect(operationsOf(module.api)).toHaveLength(12);
    expect(unexplainedChanges(document, module.api, options, warnings).slice(0, 5)).toEqual([]);
  },
  120_000,
);

test("3 MB and 300 operations are imported, and compile with a client", async () => {
  const text = JSON.stringify(largeDocument(7, 300, 800), null, 2);
  expect(text.length).toBeGreaterThan(3_000_000);
  const { source } = await imported("large", text);
  expect(source.match(/: endpoint\(/g)).toHaveLength(300);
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
