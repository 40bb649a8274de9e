import { copyFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder, writeFiles } from "./files.js";
import { run } from "./run.js";
import { root } from "./workspace.js";

const allowed = [
  ["core/src", "@endpoints-ts/schema/internal"],
  ["client/src", "@endpoints-ts/wire"],
  ["client/src/undici", "node:stream"],
  ["server/src/fastify", "node:stream"],
  ["server/src/testing", "@endpoints-ts/client"],
  ["testkit/src", "@endpoints-ts/schema/shape"],
  ["cli/src", "@endpoints-ts/testkit"],
  ["examples/src", "endpoints-ts/server/fastify"],
];

const refused = [
  ["schema/src", "@endpoints-ts/core"],
  ["core/src", "@endpoints-ts/wire"],
  ["core/src", "endpoints-ts/schema"],
  ["wire/src", "@endpoints-ts/server"],
  ["server/src", "@endpoints-ts/client"],
  ["server/src", "../../client/src/index.js"],
  ["client/src", "@endpoints-ts/server/web"],
  ["openapi/src", "@endpoints-ts/server"],
  ["query/src", "@endpoints-ts/wire"],
  ["testkit/src", "@endpoints-ts/schema/internal"],
  ["mcp/src", "@endpoints-ts/core/internal"],
  ["cli/src", "@endpoints-ts/wire"],
  ["conformance/src", "@endpoints-ts/core"],
  ["examples/src", "endpoints-ts/schema/compiled"],
  ["bench/src", "../../core/src/path.js"],
  ["core/src", "node:crypto"],
  ["client/src", "node:stream"],
  ["server/src/pipeline", "node:stream"],
  ["server/src/web", "buffer"],
];

test("the linter holds the layers", () => {
  const folder = temporaryFolder();
  const cases = [...allowed, ...refused];
  copyFileSync(join(root, "biome.json"), join(folder, "biome.json"));
  for (const [index, [place, name]] of cases.entries()) {
    writeFiles(folder, { [`packages/${place}/case-${index}.ts`]: `export * from "${name}";\n` });
  }
  const biome = [process.execPath, join(root, "node_modules/@biomejs/biome/bin/biome")];
  const flags = ["--vcs-enabled=false", "--reporter=github", "--max-diagnostics=none"];
  const errors = run(folder, [...biome, "lint", ...flags])
    .stdout.split("\n")
    .filter((line) => /^::error.*(noRestrictedImports|noNodejsModules)/.test(line));
  rmSync(folder, { recursive: true });
  const isRefused = (index: number) => errors.some((line) => line.includes(`/case-${index}.ts`));
  expect(cases.filter((_, index) => isRefused(index))).toEqual(refused);
});
