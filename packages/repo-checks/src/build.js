// `node build.js <library>` builds that package; with no argument, it builds the root package.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { entries, libraries, root, tscOf } from "./workspace.js";

/**
 * Compiles what the entry points of a library import, which leaves out the tests.
 * @param {string} library
 * @param {string} outDir
 * @param {string[]} flags
 */
function compile(library, outDir, ...flags) {
  rmSync(outDir, { recursive: true, force: true });
  const project = join(root, "packages", library, "tsconfig.build.json");
  const args = [tscOf("typescript"), "--project", project, "--outDir", outDir, ...flags];
  // `npm pack` prints the tarball's name on stdout, and scripts read it there.
  const { status } = spawnSync(process.execPath, args, { stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Points every import of a scoped package at its folder in `dist`.
 * @param {string} dist
 */
function linkLibraries(dist) {
  const folders = new Map(entries().map((e) => [e.scoped, join(dist, e.library, e.folder)]));
  const specifier = /(?<=\b(?:from|import|module)[\s(]*")@endpoints-ts\/[^"]+/g;
  for (const name of readdirSync(dist, { recursive: true, encoding: "utf8" })) {
    if (!/\.(js|d\.ts)$/.test(name)) continue;
    const file = join(dist, name);
    const linked = readFileSync(file, "utf8").replace(specifier, (scoped) => {
      const folder = folders.get(scoped);
      if (!folder) throw new Error(`${name} imports ${scoped}, which is not an entry point`);
      const path = relative(dirname(file), join(folder, "index.js")).replaceAll(sep, "/");
      return path.startsWith("../") ? path : `./${path}`;
    });
    writeFileSync(file, linked);
  }
}

const [only] = process.argv.slice(2);
if (only) {
  compile(only, join(root, "packages", only, "dist"));
} else {
  const dist = join(root, "dist");
  rmSync(dist, { recursive: true, force: true });
  // With isolated declarations, the output depends on no other package's types. So an install
  // from git needs none of them, and checking is left to the builds of the single packages.
  for (const library of libraries) compile(library, join(dist, library), "--noCheck");
  linkLibraries(dist);
}
