import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import Slugger from "github-slugger";
import MarkdownIt from "markdown-it";
import { root } from "../workspace.js";

type Token = ReturnType<MarkdownIt["parse"]>[number];

/** A TypeScript code block. */
export interface Block {
  /** The line of its opening fence. */
  readonly line: number;
  readonly code: string;
  /** The name on its first line, or else one made from its place. */
  readonly file: string;
  /** What the page says that it prints. */
  readonly output: string | undefined;
}

export interface Link {
  readonly line: number;
  readonly target: string;
}

export interface Problem {
  readonly line: number;
  readonly message: string;
}

export interface Page {
  readonly blocks: readonly Block[];
  readonly links: readonly Link[];
  readonly anchors: readonly string[];
  /** An `Output:` that no block would be compared with. */
  readonly problems: readonly Problem[];
}

const markdown = new MarkdownIt({ html: true });

/** The paths of the Markdown files at the top and in docs/. */
export const allPages = (): string[] =>
  [".", "docs"].flatMap((folder) => {
    const names = readdirSync(resolve(root, folder)).filter((name) => name.endsWith(".md"));
    return names.sort().map((name) => resolve(root, folder, name));
  });

/** ts-rest needs zod 3 and Express 4, so a compatibility check compiles and runs its page. */
export const runsInWorkspace = (path: string): boolean => !path.endsWith("from-ts-rest.md");

export function readPage(path: string): Page {
  const tokens = markdown.parse(readFileSync(path, "utf8"), {});
  const slugger = new Slugger();
  const blocks: Block[] = [];
  const links: Link[] = [];
  const anchors: string[] = [];
  const problems: Problem[] = [];
  let line = 1;
  for (const [index, token] of tokens.entries()) {
    line = token.map ? token.map[0] + 1 : line;
    if (isTypeScript(token)) blocks.push(blockOf(token, line, outputAfter(tokens, index)));
    if (isOutputLine(token) && tokens[index - 2]?.type === "fence") {
      const isAfterScript = isTypeScript(tokens[index - 2]);
      if (isAfterScript && outputAfter(tokens, index - 2) === undefined) {
        problems.push({ line, message: '"Output:" must be followed by a text block' });
      }
    }
    if (tokens[index - 1]?.type === "heading_open") anchors.push(slugger.slug(textOf(token)));
    for (const part of [token, ...(token.children ?? [])]) {
      const targets = [part.attrGet("href"), part.attrGet("src"), ...inHtml(part, "href|src")];
      for (const target of targets) if (target !== null) links.push({ line, target });
      anchors.push(...inHtml(part, "id|name"));
    }
  }
  return { blocks, links, anchors, problems };
}

const languageOf = (token: Token | undefined): string | undefined =>
  token?.type === "fence" ? token.info.trim().split(/\s/)[0] : undefined;

const isTypeScript = (token: Token | undefined): boolean =>
  ["ts", "tsx", "typescript"].includes(languageOf(token) ?? "");

const isOutputLine = (token: Token | undefined): boolean =>
  token?.type === "inline" && token.content === "Output:";

/** A paragraph is three tokens, so the text block is the fourth after the code. */
function outputAfter(tokens: readonly Token[], index: number): string | undefined {
  const text = tokens[index + 4];
  return isOutputLine(tokens[index + 2]) && languageOf(text) === "text" ? text?.content : undefined;
}

function blockOf(token: Token, line: number, output: string | undefined): Block {
  const name = token.content.match(/^\/\/ ((?:[\w[][\w.[\]-]*\/)*[\w.-]+\.tsx?)(?![\w.])/)?.[1];
  const file = name ?? `line-${line}.${languageOf(token) === "tsx" ? "tsx" : "ts"}`;
  return { line, code: token.content, file, output };
}

function textOf(heading: Token): string {
  const words = heading.children?.filter(({ type }) => type === "text" || type === "code_inline");
  return words?.map(({ content }) => content).join("") ?? "";
}

function inHtml(token: Token, attributes: string): string[] {
  if (!token.type.startsWith("html_")) return [];
  const matches = token.content.matchAll(new RegExp(`\\s(?:${attributes})="([^"]*)"`, "g"));
  return [...matches].map(([, value]) => value ?? "");
}
