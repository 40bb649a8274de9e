import { readdirSync } from "node:fs";
import { join, relative } from "node:path";
import { compareOutputs, typeErrors, writeEditions } from "../docs/blocks.js";
import { type Block, readPage } from "../docs/page.js";

/** A page with nothing left but its programs and their output. */
export const frozenPrograms = (blocks: readonly Block[]): string =>
  blocks
    .map(({ file, code, output }) => {
      const program = fence(file.endsWith(".tsx") ? "tsx" : "ts", code);
      return output === undefined ? program : `${program}\nOutput:\n\n${fence("text", output)}`;
    })
    .join("\n");

const fence = (language: string, text: string): string => `~~~~${language}\n${text}~~~~\n`;

/** Each program of the pages in `manual` that no longer compiles or, if `run`, prints the same. */
export function brokenPrograms(manual: string, project: string, run: boolean): string[] {
  const editions = readdirSync(manual).flatMap((page) =>
    writeEditions(join(project, page), readPage(join(manual, page)).blocks).map((edition) => ({
      page,
      edition,
    })),
  );
  const files = editions.flatMap(({ edition: { folder, blocks } }) =>
    blocks.map(({ file }) => relative(project, join(folder, file))),
  );
  const errors = typeErrors(project, files);
  if (errors.length > 0 || !run) return errors;
  return editions.flatMap(({ page, edition }) =>
    compareOutputs(edition).map(({ line, message }) => `${page}:${line}: ${message}`),
  );
}
