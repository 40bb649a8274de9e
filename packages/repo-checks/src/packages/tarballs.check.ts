import { mkdtempSync } from "node:fs";
import { join, relative } from "node:path";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { checkLinks } from "../docs/links.js";
import { allPages, readPage } from "../docs/page.js";
import { writeFiles } from "../files.js";
import { readManifest } from "../manifests/expected.js";
import { manualFiles } from "../manual.js";
import { outputOf, run } from "../run.js";
import { entries, libraries, root } from "../workspace.js";
import {
  compile,
  evaluate,
  loading,
  projectWith,
  ranged,
  reexporting,
  tarballOf,
} from "./project.js";

const tool = (name: string): string => join(root, "packages/repo-checks/node_modules/.bin", name);

describe.each(Object.entries(inject("tarballs")))("the tarball of %s", (name, tarball) => {
  test("passes publint", () => {
    const { ok, output } = run(root, [tool("publint"), "run", tarball, "--strict"]);
    expect(ok, output).toBe(true);
  });

  test("passes Are the Types Wrong", () => {
    const flags = ["--no-definitely-typed", "--format", "ascii"];
    const { ok, output } = run(root, [tool("attw"), tarball, ...flags]);
    expect(ok, output).toBe(true);
    expect(output).not.toContain("does not contain types");
  });

  test("holds the licence and built code, and no test", () => {
    const files = outputOf(root, ["tar", "-tzf", tarball]).trim().split("\n");
    const wanted =
      /^package\/(dist\/.*\.(js|d\.ts)|dist\/cjs\/package\.json|package\.json|LICENSE|README\.md)$/;
    const unwanted = /\.(test|test-d|browser)\.|\/testing\//;
    expect(files).toContain("package/LICENSE");
    const isManual = (file: string): boolean =>
      name === "endpoints-ts" && manualFiles.some((path) => file.startsWith(`package/${path}`));
    expect(files.filter((file) => !wanted.test(file) && !isManual(file))).toEqual([]);
    expect(files.filter((file) => unwanted.test(file))).toEqual([]);
  });
});

describe("the manual in node_modules", () => {
  const pages = allPages().map((page) => relative(root, page));
  let installed: string;
  beforeAll(() => {
    installed = join(projectWith([tarballOf("endpoints-ts")]), "node_modules/endpoints-ts");
  });

  test("has every page in llms.txt", () => {
    const { links } = readPage(join(installed, "llms.txt"));
    expect(links.map(({ target }) => target).sort()).toEqual(pages.toSorted());
  });

  test("has no broken link", () => {
    for (const page of ["llms.txt", ...pages]) {
      const path = join(installed, page);
      expect(checkLinks(path, readPage(path).links), page).toEqual([]);
    }
  });
});

test.each(libraries)("@endpoints-ts/%s works from its own tarball", (library) => {
  const name = `@endpoints-ts/${library}`;
  // The libraries below it come from their tarballs too, and only if it asks for them.
  const overrides = Object.entries(inject("tarballs"))
    .filter(([other]) => other !== name)
    .map(([other, tarball]) => [other, `file:${tarball}`]);
  const peers = Object.keys(readManifest(`packages/${library}`).peerDependencies ?? {});
  const project = projectWith([tarballOf(name), ...ranged(...peers, "@types/node")], {
    overrides: Object.fromEntries(overrides),
  });
  if (library === "cli") {
    writeFiles(project, {
      "api.ts": `import { endpoint, get, ok, path, text } from "@endpoints-ts/core";
        export const api = { ping: endpoint(get(path("ping")), ok(text())) };`,
    });
    const command = [join(project, "node_modules/.bin/endpoints-ts"), "openapi", "api.ts"];
    expect(JSON.parse(outputOf(project, command)).paths).toHaveProperty(["/ping"]);
    return;
  }
  const names = entries().flatMap((entry) => (entry.library === library ? entry.scoped : []));
  expect(evaluate(project, loading(names)).output).toContain("loaded\n");
  const folder = mkdtempSync(join(project, "types-"));
  writeFiles(folder, { "all.ts": reexporting(names) });
  expect(compile(folder, "7")).toBe("");
});
