// Plain JavaScript, since the root package is built where there is only Node, npm and tsc.
import { existsSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";

export const root = join(dirname(fileURLToPath(import.meta.url)), "../../..");

/** Holds a frozen folder for each released version. */
export const releases = join(root, "packages/repo-checks/released");

/** The published packages, lower layers first. */
export const libraries = [
  "schema",
  "core",
  "wire",
  "server",
  "client",
  "openapi",
  "testkit",
  "query",
  "mcp",
  "cli",
].filter((name) =>
  ["index.ts", "bin.ts"].some((file) => existsSync(join(root, "packages", name, "src", file))),
);

/** Entry points that only our own packages import. The root package does not offer them. */
const plumbing = [
  "wire",
  "core/internal",
  "schema/internal",
  "schema/compiled",
  "schema/documents",
];

/** Public entry points that need Node. The others also run in a browser or a worker. */
const nodeOnly = [
  "client/undici",
  "server/fastify",
  "server/node",
  "server/assets",
  "openapi",
  "testkit",
  "mcp",
];

/**
 * For `sideEffects`: patterns for the entry points that are imported for what loading them does.
 * @param {readonly string[]} files The files of a package, of which the entry points are enough.
 * @returns {string[]}
 */
export const effectfulFiles = (files) =>
  ["standard"]
    .filter((folder) => files.some((file) => file.replaceAll(sep, "/").includes(`${folder}/index`)))
    .map((folder) => `**/${folder}/index.*`);

/**
 * @typedef {object} Entry
 * @property {string} library The folder under packages/.
 * @property {string} folder The folder under its src/, or "" for the main entry point.
 * @property {string} scoped How it is imported from its own package.
 * @property {string | undefined} unscoped How it is imported from the root package, if it is public.
 */

/**
 * Every `src/index.ts` and `src/<folder>/index.ts` of the libraries, test helpers aside.
 * @returns {Entry[]}
 */
export function entries() {
  return libraries.flatMap((library) => {
    const source = join(root, "packages", library, "src");
    return ["", ...(existsSync(source) ? readdirSync(source).sort() : [])]
      .filter((folder) => folder !== "testing" && existsSync(join(source, folder, "index.ts")))
      .map((folder) => {
        const path = folder ? `${library}/${folder}` : library;
        const isPublic = !plumbing.includes(path) && !plumbing.includes(library);
        const unscoped = `endpoints-ts/${path}`.replace(/^endpoints-ts\/core/, "endpoints-ts");
        return {
          library,
          folder,
          scoped: `@endpoints-ts/${path}`,
          unscoped: isPublic ? unscoped : undefined,
        };
      });
  });
}

/** The entry points of the root package that may import nothing of Node. */
export const portable = entries()
  .flatMap(({ unscoped }) => unscoped ?? [])
  .filter((name) => !nodeOnly.some((path) => name.startsWith(`endpoints-ts/${path}`)));

/**
 * The script behind the `tsc` of a TypeScript package, to be run with Node.
 * @param {"typescript" | "typescript-5"} name
 * @returns {string}
 */
export function tscOf(name) {
  return join(dirname(createRequire(import.meta.url).resolve(`${name}/package.json`)), "bin/tsc");
}
