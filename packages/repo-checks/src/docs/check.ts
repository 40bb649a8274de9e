import { rmSync } from "node:fs";
import { join } from "node:path";
import { checkBlocks } from "./blocks.js";
import { checkLinks } from "./links.js";
import { type Page, type Problem, readPage, runsInWorkspace } from "./page.js";
import { createProject } from "./project.js";

/** A page, with everything that is wrong in its links, its code and the output that it shows. */
export function checkPage(path: string): Page {
  const page = readPage(path);
  const project = createProject();
  try {
    const problems: Problem[] = [
      ...page.problems,
      ...checkLinks(path, page.links),
      ...(runsInWorkspace(path) ? checkBlocks(join(project, "page"), page.blocks) : []),
    ];
    return { ...page, problems: problems.sort((a, b) => a.line - b.line) };
  } finally {
    rmSync(project, { recursive: true });
  }
}
