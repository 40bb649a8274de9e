import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { describe, expect, test } from "vitest";
import { outputOf } from "../run.js";
import { entries, libraries, portable, root } from "../workspace.js";
import { expectedManifests, isOptional, readManifest } from "./expected.js";
import { filesFrom, importsFrom, packageOf, sourceOf } from "./imports.js";

test.each([...expectedManifests()])(
  "the manifest in %s fits the entry points",
  (folder, wanted) => {
    expect(readManifest(folder), "run `pnpm update:manifests`").toEqual(wanted);
  },
);

test("every package is a library or private", () => {
  const published = readdirSync(join(root, "packages"))
    .filter((name) => existsSync(join(root, "packages", name, "package.json")))
    .filter((name) => !readManifest(`packages/${name}`).private);
  expect(published.sort()).toEqual(libraries.toSorted());
});

describe.each(libraries)("%s", (library) => {
  const { dependencies = {}, peerDependencies = {} } = readManifest(`packages/${library}`);
  const own = entries().filter((entry) => entry.library === library);
  const starts = [...own.map(sourceOf), join(root, "packages", library, "src/bin.ts")];
  const imports = importsFrom(starts);
  const imported = [...imports.keys()].flatMap((specifier) => packageOf(specifier) ?? []);

  test("declares every package that it imports", () => {
    const declared = { ...dependencies, ...peerDependencies };
    expect(imported.filter((name) => !(name in declared))).toEqual([]);
  });

  test("imports every package that it depends on", () => {
    expect(Object.keys(dependencies).filter((name) => !imported.includes(name))).toEqual([]);
  });

  test("has a peer for each package that it tells users to install, and no idle one", () => {
    const source = filesFrom(starts)
      .map((file) => readFileSync(file, "utf8"))
      .join("");
    const advised = [...source.matchAll(/npm install (?:-\S+ )?(@?[\w/-]+)/g)].map(
      ([, name]) => name,
    );
    const peers = Object.keys(peerDependencies).filter(isOptional);
    expect(advised.filter((name = "") => !peers.includes(name))).toEqual([]);
    expect(peers.filter((name) => ![...advised, ...imported].includes(name))).toEqual([]);
  });
});

test("no install of the root package brings a host, a transport or a tool", () => {
  const heavy = /fastify|^undici$|^swagger|^ws$|^fast-check$|^@tanstack\//;
  expect(Object.keys(readManifest(".").dependencies ?? {}).filter((n) => heavy.test(n))).toEqual(
    [],
  );
});

test.each(portable)("%s loads no module of Node, however indirectly", (name) => {
  const reached = new Set(
    entries()
      .filter(({ unscoped }) => unscoped === name)
      .map(sourceOf),
  );
  expect(reached.size).toBe(1);
  const found: string[] = [];
  for (const source of reached) {
    for (const [specifier, file] of importsFrom([source], true)) {
      const entry = entries().find(({ scoped }) => scoped === specifier);
      if (entry) reached.add(sourceOf(entry));
      if (!packageOf(specifier)) found.push(`${relative(root, file)} imports ${specifier}`);
    }
  }
  expect(found).toEqual([]);
});

test("no lockfile names a registry", () => {
  const others = existsSync(join(root, ".git"))
    ? outputOf(root, ["git", "ls-files", "*/pnpm-lock.yaml", "*package-lock.json"]).split("\n")
    : [];
  for (const file of ["pnpm-lock.yaml", ...others.filter(Boolean)]) {
    const addresses = /(tarball|resolved|registry)"?: "?https?:\S+/g;
    expect(readFileSync(join(root, file), "utf8").match(addresses), file).toBeNull();
  }
});

test("nothing asks an install from git to fetch a version of pnpm", () => {
  const read = (file: string) => readFileSync(join(root, file), "utf8");
  expect(read("package.json")).not.toContain('"packageManager"');
  expect(read("pnpm-lock.yaml")).not.toContain("packageManagerDependencies");
});
