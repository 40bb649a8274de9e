// The package ships its manual, so that editors and coding agents find it in node_modules.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./workspace.js";

/** What the root package holds beside its code: the pages, and the examples that they link to. */
export const manualFiles = ["llms.txt", "CHANGELOG.md", "docs", "packages/examples/src"];

/** The examples' tests, which would not run there. */
export const leftOut = [
  "!**/*.test.ts",
  "!**/*.browser.ts",
  "!**/testing/**",
  "!**/browser-tests/**",
];

/** The text of `llms.txt`: the README's table of pages, in the form of llmstxt.org. */
export function manualIndex() {
  const read = (/** @type {string} */ name) => readFileSync(join(root, name), "utf8");
  const { name, version, description } = JSON.parse(read("package.json"));
  const rows = read("README.md").matchAll(/^\| (\[[^\]]+\]\(docs\/[^)]+\)) +\| (.*?) *\|\r?$/gm);
  return [
    `# ${name}`,
    "",
    `> ${description}`,
    "",
    `The manual of version ${version}. Paths are relative to this file.`,
    "",
    "## Manual",
    "",
    "- [README](README.md): A whole example, installation and limits",
    ...[...rows].map(([, link, topic]) => `- ${link}: ${topic}`),
    "",
    "## Optional",
    "",
    "- [Changelog](CHANGELOG.md): What to know before an upgrade",
    "",
  ].join("\n");
}
