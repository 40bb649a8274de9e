import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { writeFiles } from "../files.js";
import { run } from "../run.js";
import { entries, root, tscOf } from "../workspace.js";
import type { Block, Problem } from "./page.js";

const tsx = pathToFileURL(createRequire(import.meta.url).resolve("tsx")).href;

/** A folder with some blocks of a page, and the earlier blocks that they may import. */
export interface Edition {
  readonly folder: string;
  readonly blocks: readonly Block[];
  readonly visible: ReadonlyMap<string, Block>;
}

/** Compiles the blocks of one page under `folder`, and runs those that show their output. */
export function checkBlocks(folder: string, blocks: readonly Block[]): Problem[] {
  return writeEditions(folder, blocks).flatMap((edition) => {
    const files = edition.blocks.map(({ file }) => file);
    const errors = typeErrors(edition.folder, files).map((error) => problemOf(error, edition));
    const problems = [...edition.blocks.flatMap(privateImports), ...errors];
    return problems.length > 0 ? problems : compareOutputs(edition);
  });
}

/** Writes the blocks of one page to files under `parent`. */
export function writeEditions(parent: string, page: readonly Block[]): Edition[] {
  const visible = new Map<string, Block>();
  return editionsOf(page).map((blocks, index) => {
    const folder = join(parent, `${index}`);
    for (const block of blocks) visible.set(block.file, block);
    for (const { file, code } of visible.values()) writeFiles(folder, { [file]: code });
    // tsx finds the path map of the workspace here.
    writeTsconfig(folder, [...visible.keys()]);
    return { folder, blocks, visible: new Map(visible) };
  });
}

function writeTsconfig(folder: string, files: readonly string[]): void {
  const base = join(root, "tsconfig.base.json");
  writeFiles(folder, {
    "tsconfig.json": { extends: base, compilerOptions: { jsx: "react-jsx" }, files },
  });
}

/** A name that comes again replaces that file for the rest of the page. */
function editionsOf(blocks: readonly Block[]): Block[][] {
  const editions: Block[][] = [];
  for (const block of blocks) {
    const current = editions.at(-1);
    if (current?.every(({ file }) => file !== block.file)) current.push(block);
    else editions.push([block]);
  }
  return editions;
}

/** The path map of the workspace resolves more than the root package offers. */
function privateImports({ line, code }: Block): Problem[] {
  const offered = entries().map(({ unscoped }) => unscoped);
  return [...code.matchAll(/(?:from |import\(?\s*)["'](@?endpoints-ts(?:\/[^"']*)?)["']/g)]
    .filter(([, name]) => !offered.includes(name))
    .map(([, name]) => ({ line, message: `${name} is not an entry point of endpoints-ts` }));
}

/** The errors of one run of the compiler on these files. Each starts with `file(line,column)`. */
export function typeErrors(cwd: string, files: readonly string[]): string[] {
  writeTsconfig(cwd, files);
  const { ok, output } = run(cwd, [process.execPath, tscOf("typescript"), "--pretty", "false"]);
  return ok ? [] : output.trim().split(/\n(?=\S)/);
}

function problemOf(error: string, { visible }: Edition): Problem {
  const [, file = "", line, message = error] = error.match(/^(.+?)\((\d+),\d+\): (.*)/s) ?? [];
  const block = visible.get(file);
  if (block) return { line: block.line + Number(line), message };
  return { line: 1, message: `outside this page: ${error.replace(/^.*?(?=packages\/)/, "")}` };
}

/** Runs the blocks that show their output. */
export const compareOutputs = ({ folder, blocks }: Edition): Problem[] =>
  blocks.flatMap((block) => compareOutput(folder, block));

function compareOutput(cwd: string, { file, line, output: shown }: Block): Problem[] {
  if (shown === undefined) return [];
  const { ok, stdout, output } = run(cwd, [process.execPath, "--import", tsx, `./${file}`], 60);
  if (!ok) return [{ line, message: `the block fails when it is run:\n${output}` }];
  if (tidy(stdout) === tidy(shown)) return [];
  return [
    { line, message: `the page shows\n${tidy(shown)}\nbut the block prints\n${tidy(stdout)}` },
  ];
}

const tidy = (text: string): string => text.replace(/[ \t\r]+$/gm, "").trimEnd();
