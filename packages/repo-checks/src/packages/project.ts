import { cpSync, existsSync, mkdtempSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { inject } from "vitest";
import { writeFiles } from "../files.js";
import { readManifest } from "../manifests/expected.js";
import { type Outcome, outputOf, run } from "../run.js";
import { libraries, root, tscOf } from "../workspace.js";

export const compilers = { "5.9": tscOf("typescript-5"), "7": tscOf("typescript") };
export type Compiler = keyof typeof compilers;
export const versions: Compiler[] = ["5.9", "7"];

export const tarballOf = (name: string): string => inject("tarballs")[name] ?? "";

/** Third-party packages, each in the range that the workspace is tested with. */
export function ranged(...names: string[]): string[] {
  const folders = [".", ...libraries.map((library) => `packages/${library}`)];
  const tested = folders.map((folder) => readManifest(folder).devDependencies ?? {});
  return names.map((name) => `${name}@${tested.find((ranges) => name in ranges)?.[name] ?? "*"}`);
}

/** An empty project of a user's, outside the workspace, after `npm install <specs>`. */
export function projectWith(specs: readonly string[], manifest: object = {}): string {
  const project = mkdtempSync(join(inject("scratch"), "project-"));
  writeFiles(project, { "package.json": { private: true, type: "module", ...manifest } });
  outputOf(project, ["npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...specs]);
  return project;
}

/** The names of all that npm has installed. */
export function installedIn(project: string): string[] {
  const { packages } = JSON.parse(readFileSync(join(project, "package-lock.json"), "utf8"));
  return Object.keys(packages)
    .filter((path) => path !== "" && existsSync(join(project, path)))
    .map((path) => path.replace(/^.*node_modules\//, ""))
    .sort();
}

/** Copies the bookshelf example into a folder of a project, as ES modules or as CommonJS. */
export function addExample(project: string, type: "module" | "commonjs"): string {
  const folder = mkdtempSync(join(project, "example-"));
  cpSync(join(root, "packages/repo-checks/src/packages/example"), folder, { recursive: true });
  writeFiles(folder, { "package.json": { type } });
  return folder;
}

/** Compiles a folder strictly, declaration files of packages included, and gives the errors. */
export function compile(folder: string, version: Compiler, options: object = {}): string {
  const compilerOptions = {
    target: "es2022",
    module: "nodenext",
    types: ["node"],
    strict: true,
    skipLibCheck: false,
    outDir: "out",
    ...options,
  };
  writeFiles(folder, { "tsconfig.json": { compilerOptions, include: ["*.ts"] } });
  const { ok, output } = run(folder, [process.execPath, compilers[version], "--pretty", "false"]);
  return ok ? "" : output || "tsc failed in silence";
}

/** Runs an ES module, in which `require` is defined too. */
export function evaluate(project: string, code: string): Outcome {
  const prelude = `import { createRequire } from "node:module";
    const require = createRequire(process.cwd() + "/");`;
  return run(project, [process.execPath, "--input-type=module", "--eval", prelude + code], 60);
}

/** A module that fails unless `require` and `import` give the same, non-empty, entry points. */
export const loading = (names: readonly string[]): string => `
  for (const name of ${JSON.stringify(names)}) {
    const required = Object.values(require(name));
    const imported = Object.values(await import(name));
    if (imported.length === 0 || !imported.every((value) => required.includes(value))) {
      throw new Error(name + " is empty, or differs under require");
    }
  }
  console.log("loaded");`;

/** A TypeScript module that brings in the declarations of these entry points. */
export const reexporting = (names: readonly string[]): string =>
  names.map((name, index) => `export * as entry${index} from "${name}";\n`).join("");
