import { existsSync } from "node:fs";
import { dirname, resolve, sep } from "node:path";
import { manualFiles } from "../manual.js";
import { root } from "../workspace.js";
import { type Link, type Problem, readPage } from "./page.js";

/** Relative links that lead to no file, or to no heading of a page. Other sites are not asked. */
export function checkLinks(page: string, links: readonly Link[]): Problem[] {
  return links.flatMap(({ line, target }) => {
    const fault = faultOf(page, target);
    return fault ? [{ line, message: `the link to ${target} ${fault}` }] : [];
  });
}

const isShipped = (file: string): boolean =>
  ["README.md", "LICENSE", ...manualFiles].some((name) =>
    `${file}${sep}`.startsWith(`${resolve(root, name)}${sep}`),
  );

function faultOf(page: string, target: string): string | undefined {
  if (/^([a-z][a-z\d+.-]*:|\/\/)/i.test(target)) return undefined;
  if (target.startsWith("/")) return "must be relative";
  const [path, anchor] = target.split("#").map(decodeURIComponent);
  const file = path ? resolve(dirname(page), path) : page;
  if (!existsSync(file)) return "leads to no file";
  if (isShipped(page) && !isShipped(file)) return "leads out of the package: give the path as code";
  if (anchor && file.endsWith(".md") && !readPage(file).anchors.includes(anchor)) {
    return "leads to no heading";
  }
  return undefined;
}
