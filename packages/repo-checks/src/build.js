// `node build.js <library>` builds that package; with no argument, it builds the root package.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { unlessBuilt } from "./build-stamp.js";
import { commonJsFlags, finishCommonJs } from "./commonjs.js";
import { manualIndex } from "./manual.js";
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
  tsc(root, ["--project", project, "--outDir", outDir, ...flags]);
}

/**
 * @param {string} cwd
 * @param {string[]} flags
 */
function tsc(cwd, flags) {
  const args = [tscOf("typescript"), ...flags];
  // `npm pack` prints the tarball's name on stdout, and scripts read it there.
  const { status } = spawnSync(process.execPath, args, { cwd, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * The scripts and declaration files under a folder.
 * @param {string} dist
 */
const builtIn = (dist) =>
  readdirSync(dist, { recursive: true, encoding: "utf8" }).filter((n) => /\.(js|d\.ts)$/.test(n));

/**
 * Adds `dist/cjs`. The command needs no copy, since only Node runs it.
 * @param {string} dist
 */
function addCommonJs(dist) {
  const names = builtIn(dist).filter((name) => !name.startsWith(`cli${sep}`));
  const scripts = names.filter((name) => name.endsWith(".js"));
  tsc(dist, [...commonJsFlags, "--rootDir", ".", "--outDir", "cjs", ...scripts]);
  finishCommonJs(dist, names);
}

/**
 * Points every import of a scoped package at its folder in `dist`.
 * @param {string} dist
 */
function linkLibraries(dist) {
  const folders = new Map(entries().map((e) => [e.scoped, join(dist, e.library, e.folder)]));
  const specifier = /(?<=\b(?:from|import|module)[\s(]*")@endpoints-ts\/[^"]+/g;
  for (const name of builtIn(dist)) {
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

/** @param {string} dist */
function buildRoot(dist) {
  rmSync(dist, { recursive: true, force: true });
  // With isolated declarations, the output depends on no other package's types. So an install
  // from git needs none of them, and checking is left to the builds of the single packages.
  for (const library of libraries) compile(library, join(dist, library), "--noCheck");
  linkLibraries(dist);
  addCommonJs(dist);
}

const [only] = process.argv.slice(2);
if (only) {
  const dist = join(root, "packages", only, "dist");
  compile(only, dist);
  if (only !== "cli") addCommonJs(dist);
} else {
  const dist = join(root, "dist");
  unlessBuilt(dist, () => buildRoot(dist));
  writeFileSync(join(root, "llms.txt"), manualIndex());
}
