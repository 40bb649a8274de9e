// `npm pack` runs both `prepack` and `prepare`, and an install from git runs them again.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { libraries, root, tscOf } from "./workspace.js";

const stamp = join(root, "node_modules/.cache/endpoints-ts-build");

/** The files and folders that decide what the root's build writes. */
const inputs = () => [
  join(root, "tsconfig.base.json"),
  join(root, "packages/repo-checks/tsconfig.library.json"),
  join(root, "packages/repo-checks/src"),
  join(tscOf("typescript"), "../../package.json"),
  ...libraries.flatMap((library) =>
    ["src", "package.json", "tsconfig.build.json"].map((name) =>
      join(root, "packages", library, name),
    ),
  ),
];

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesAt(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesAt(join(path, name)));
}

/** @param {string[]} paths */
function digestOf(paths) {
  const hash = createHash("sha256");
  for (const file of paths.flatMap(filesAt)) hash.update(`\0${file}\0`).update(readFileSync(file));
  return hash.digest("hex");
}

/**
 * Builds, unless the sources and the output are just as the last build left them.
 * @param {string} dist
 * @param {() => void} build
 */
export function unlessBuilt(dist, build) {
  const sources = digestOf(inputs());
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === sources + digestOf([dist])) return;
  build();
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, sources + digestOf([dist]));
}
