import { beforeAll, describe, expect, inject, test } from "vitest";
import { binOf, outputOf, project, tsc, writeFiles } from "./harness/project.js";

const node = inject("newestNode");
let folder: string;

beforeAll(() => {
  folder = project("documents");
  for (const version of ["3.0", "3.1", "3.2"]) {
    const flags = ["--openapi", version, "--out", `${version}.json`];
    outputOf(folder, [binOf(folder, "endpoints-ts"), "openapi", "api.ts", ...flags]);
  }
});

test.each([
  // The price of a spelling of null that orval 7 compiles.
  ["3.0", ["no-illogical-composition-keywords"]],
  ["3.1", []],
  ["3.2", []],
])("OpenAPI %s passes Redocly's recommended rules", (version, warnings) => {
  const lint = [binOf(folder, "redocly"), "lint", "--extends=recommended", "--format=json"];
  const { totals, problems } = JSON.parse(outputOf(folder, [node, ...lint, `${version}.json`]));
  expect(totals.errors).toBe(0);
  expect([...new Set(problems.map(({ ruleId }: { ruleId: string }) => ruleId))]).toEqual(warnings);
});

/** A module that compiles only if the generated `Shop` takes what the codec takes, and no more. */
const usage = (module: string, version: string): string => `
  import type { Shop } from "${module}";
  const shop: Shop = { position: [1, 2], rank: ["a", 1], owner: null, state: null, phone: null };
  export const full: Shop = { ...shop, owner: { name: "a" }, state: "open", phone: "1" };
  export const name: string | undefined = shop.owner?.name;
  // @ts-expect-error
  shop.owner = { name: 1 };
  // @ts-expect-error
  shop.state = "ajar";
  // @ts-expect-error
  shop.position = ["a", "b"];
  ${version === "3.0" ? "" : tuples}`;

// OpenAPI 3.0 cannot state a tuple.
const tuples = `
  export const rank: [string, number] = shop.rank;
  export const position: [number, number] = shop.position;
  // @ts-expect-error
  shop.position = [1, 2, 3];`;

const orval = (script: string) => (input: string, out: string) => [
  script,
  "--input",
  input,
  "--output",
  `${out}/index.ts`,
  "--client",
  "fetch",
];

describe.each([
  ["orval 7", orval("node_modules/orval-7/dist/bin/orval.js")],
  ["orval 8", orval("node_modules/orval/dist/bin/orval.mjs")],
  [
    "hey-api",
    (input: string, out: string) => [
      binOf(folder, "openapi-ts"),
      "--input",
      input,
      "--output",
      out,
    ],
  ],
])("%s", (name, generate) => {
  test.each(["3.0", "3.1"])("writes the right types from OpenAPI %s", (version) => {
    const out = `${name.replace(" ", "-")}-from-${version}`;
    outputOf(folder, [node, ...generate(`./${version}.json`, `${out}/client`)]);
    const compilerOptions = {
      strict: true,
      noEmit: true,
      target: "es2022",
      module: "preserve",
      types: [],
    };
    writeFiles(folder, {
      [`${out}/usage.ts`]: usage("./client/index.js", version),
      [`${out}/tsconfig.json`]: { compilerOptions },
    });
    outputOf(folder, [...tsc, "--project", out]);
  });
});
