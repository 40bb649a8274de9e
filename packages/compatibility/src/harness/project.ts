import { cpSync, mkdtempSync } from "node:fs";
import { join } from "node:path";
import { inject } from "vitest";
import { readPage } from "../../../repo-checks/src/docs/page.js";
import { writeFiles } from "../../../repo-checks/src/files.js";
import { outputOf } from "../../../repo-checks/src/run.js";
import { root, tscOf } from "../../../repo-checks/src/workspace.js";

export { run } from "../../../repo-checks/src/run.js";
export { outputOf, root, writeFiles };

/** The workspace's compiler, which is quicker than one that a project would install. */
export const tsc: string[] = [process.execPath, tscOf("typescript")];

const npmInstall = ["npm", "install", "--no-audit", "--no-fund", "--prefer-offline"];

/** A new folder outside the workspace, with these files. */
export function folderWith(files: Readonly<Record<string, string | object>>): string {
  const folder = mkdtempSync(join(inject("projects"), "project-"));
  writeFiles(folder, { "package.json": { private: true, type: "module" }, ...files });
  return folder;
}

/** Installs the library and these packages with npm. No install script runs. */
export function install(folder: string, ...specs: string[]): string {
  outputOf(folder, [...npmInstall, "--ignore-scripts", inject("tarball"), ...specs]);
  return folder;
}

/** Installs tools whose install script puts their executable in place. */
export function installTools(folder: string, ...specs: string[]): string {
  outputOf(folder, [...npmInstall, ...specs]);
  return folder;
}

/** An installed copy of a folder of `projects`, with the conformance suite's `notes.ts` in it. */
export function project(name: string, ...specs: string[]): string {
  const folder = folderWith({});
  cpSync(join(root, "packages/compatibility/projects", name), folder, { recursive: true });
  cpSync(join(root, "packages/conformance/src/harness/notes.ts"), join(folder, "notes.ts"));
  return install(folder, ...specs);
}

/** The block of a page in docs/ whose first line names this file, so that what users copy is what runs. */
export function recipe(page: string, file: string): Record<string, string> {
  const block = readPage(join(root, "docs", page)).blocks.find((block) => block.file === file);
  if (!block) throw new Error(`docs/${page} has no block that starts with // ${file}`);
  return { [file]: block.code };
}

/** The command of a package that is installed in a folder. */
export const binOf = (folder: string, name: string): string =>
  join(folder, "node_modules/.bin", name);
