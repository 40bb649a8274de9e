import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { writeFiles } from "../files.js";
import { readManifest } from "../manifests/expected.js";
import { entries, portable } from "../workspace.js";
import {
  compile,
  evaluate,
  loading,
  projectWith,
  ranged,
  reexporting,
  tarballOf,
  versions,
} from "./project.js";

const offered = entries().flatMap(({ unscoped }) => unscoped ?? []);
let project: string;

beforeAll(() => {
  const peers = Object.keys(readManifest(".").peerDependencies ?? {});
  project = projectWith([tarballOf("endpoints-ts"), ...ranged(...peers, "@types/node")]);
});

function folderThatImports(names: readonly string[]): string {
  const folder = mkdtempSync(join(project, "types-"));
  writeFiles(folder, { "all.ts": reexporting(names) });
  return folder;
}

test("every entry point of the root loads under import and require", () => {
  expect(evaluate(project, loading(offered)).output).toContain("loaded\n");
});

test.each(["wire", "schema/internal", "schema/compiled", "dist/core/index.js"])(
  "the root does not offer %s",
  (path) => {
    const { output } = evaluate(project, `await import("endpoints-ts/${path}")`);
    expect(output).toContain("ERR_PACKAGE_PATH_NOT_EXPORTED");
  },
);

describe.each(versions)("under TypeScript %s, with skipLibCheck off", (version) => {
  test("every entry point checks with the strictest options", () => {
    const options = { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true };
    expect(compile(folderThatImports(offered), version, options)).toBe("");
  });

  test.each(["commonjs", "node16", "nodenext"])("CommonJS checks with module %s", (module) => {
    const folder = folderThatImports(offered);
    writeFiles(folder, { "package.json": { type: "commonjs" } });
    // fast-check's own declarations need `exports`, which TypeScript 5 ignores for "commonjs".
    const paths = { "pure-rand/types/*": ["../node_modules/pure-rand/lib/types/*"] };
    expect(compile(folder, version, { module, esModuleInterop: true, paths })).toBe("");
  });

  test("a server needs no DOM types", () => {
    const names = offered.filter((name) => name !== "endpoints-ts/query");
    expect(compile(folderThatImports(names), version, { lib: ["es2022"] })).toBe("");
  });

  test("a bundled page needs no Node types", () => {
    const options = { types: [], module: "preserve", moduleResolution: "bundler" };
    expect(compile(folderThatImports(portable), version, options)).toBe("");
  });
});
