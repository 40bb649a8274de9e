// Checks the named pages (`client`, `docs/client.md`, `README`), or else all of them.
import { existsSync } from "node:fs";
import { relative, resolve } from "node:path";
import { root } from "../workspace.js";
import { checkPage } from "./check.js";
import { allPages } from "./page.js";

function find(name: string): string {
  const file = name.replace(/(\.md)?$/, ".md");
  const path = [resolve(root, file), resolve(root, "docs", file)].find(existsSync);
  if (path) return path;
  console.error(`There is no page ${file}, at the top or in docs/.`);
  return process.exit(2);
}

const names = process.argv.slice(2).filter((name) => name !== "--");
for (const path of names.length > 0 ? names.map(find) : allPages()) {
  const page = relative(root, path);
  const { blocks, links, problems } = checkPage(path);
  for (const { line, message } of problems) console.error(`${page}:${line}: ${message}\n`);
  const shown = blocks.filter(({ output }) => output !== undefined);
  const counts = `${blocks.length} blocks, ${shown.length} with output, ${links.length} links`;
  console.log(`${problems.length > 0 ? "FAIL" : "ok  "} ${page} (${counts})`);
  if (problems.length > 0) process.exitCode = 1;
}
