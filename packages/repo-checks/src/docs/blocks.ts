import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { writeFiles } from "../files.js";
import { run } from "../run.js";
import { entries, root, tscOf } from "../workspace.js";
import type { Block, Problem } from "./page.js";

const tsx = pathToFileURL(createRequire(import.meta.url).resolve("tsx")).href;

/** Compiles the blocks of one page under `folder`, and runs those that show their output. */
export function checkBlocks(folder: string, blocks: readonly Block[]): Problem[] {
  const visible = new Map<string, Block>();
  return editionsOf(blocks).flatMap((edition, index) => {
    const cwd = join(folder, `${index}`);
    for (const block of edition) visible.set(block.file, block);
    for (const { file, code } of visible.values()) writeFiles(cwd, { [file]: code });
    writeFiles(cwd, {
      "tsconfig.json": {
        extends: join(root, "tsconfig.base.json"),
        compilerOptions: { jsx: "react-jsx" },
        files: edition.map(({ file }) => file),
      },
    });
    const problems = [...edition.flatMap(privateImports), ...compile(cwd, visible)];
    return problems.length > 0 ? problems : edition.flatMap((block) => compareOutput(cwd, block));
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

function compile(cwd: string, blocks: ReadonlyMap<string, Block>): Problem[] {
  const { ok, output } = run(cwd, [process.execPath, tscOf("typescript"), "--pretty", "false"]);
  if (ok) return [];
  return output
    .trim()
    .split(/\n(?=\S)/)
    .map((error) => {
      const [, file = "", line, message = error] = error.match(/^(.+?)\((\d+),\d+\): (.*)/s) ?? [];
      const block = blocks.get(file);
      if (block) return { line: block.line + Number(line), message };
      return { line: 1, message: `outside this page: ${error.replace(/^.*?(?=packages\/)/, "")}` };
    });
}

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
