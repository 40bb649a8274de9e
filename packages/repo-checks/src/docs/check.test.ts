import { rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { temporaryFolder, writeFiles } from "../files.js";
import { checkPage } from "./check.js";

const folder = temporaryFolder();
afterAll(() => rmSync(folder, { recursive: true }));

const fence = (language: string, ...lines: string[]) => [`\`\`\`${language}`, ...lines, "```", ""];
const prints = (...lines: string[]) => ["Output:", "", ...fence("text", ...lines)];

function problemsOf(...lines: string[]) {
  writeFiles(folder, { "page.md": lines.join("\n"), "other.md": "## The `json()` entity\n" });
  return checkPage(join(folder, "page.md")).problems.map((p) => `${p.line}: ${p.message}`);
}

test("blocks import each other, the library and installed packages", () => {
  const problems = problemsOf(
    ...fence(
      "ts",
      "// year.ts",
      'import * as s from "endpoints-ts/schema";',
      "export const Year = s.int();",
    ),
    ...fence(
      "ts",
      'import Fastify from "fastify";',
      'import { Year } from "./year.js";',
      "console.log(typeof Fastify, Year.is(1815));",
    ),
    ...prints("function true"),
  );
  expect(problems).toEqual([]);
});

test("a name that comes again replaces the file from there on", () => {
  const show = fence("ts", 'import { n } from "./n.js";', "console.log(n);");
  const version = (n: number) => fence("ts", "// n.ts", `export const n = ${n};`);
  expect(
    problemsOf(...version(1), ...show, ...prints("1"), ...version(2), ...show, ...prints("2")),
  ).toEqual([]);
});

test("a type error is reported at its line of the page, also inside a list", () => {
  const block = fence("ts", "", "const n: number = '';").map((line) => `  ${line}`);
  expect(problemsOf("- An item", "", ...block)).toEqual([
    expect.stringMatching(/^5: error TS2322/),
  ]);
});

test("other output, a crash and an output in the wrong kind of block are problems", () => {
  const problems = problemsOf(
    ...fence("ts", "console.log(1);"),
    ...prints("2"),
    ...fence("ts", "throw new Error('broken');"),
    ...prints(""),
    ...fence("ts", "console.log(1);"),
    ...["Output:", "", ...fence("json", "1")],
  );
  expect(problems).toEqual([
    "1: the page shows\n2\nbut the block prints\n1",
    expect.stringMatching(/^11: the block fails.*broken/s),
    '25: "Output:" must be followed by a text block',
  ]);
});

test("plumbing cannot be imported", () => {
  expect(problemsOf(...fence("ts", 'import "endpoints-ts/schema/internal";'))).toEqual([
    "1: endpoints-ts/schema/internal is not an entry point of endpoints-ts",
  ]);
});

test("links must lead to a file and a heading", () => {
  const problems = problemsOf(
    "# Top",
    "[a](#top) [b](other.md#the-json-entity) [c](https://example.com/x) `[d](code.md)`",
    "",
    '[e](#bottom) [f](other.md#top) ![g](none.png) <img src="none.svg">',
  );
  expect(problems).toEqual([
    "4: the link to #bottom leads to no heading",
    "4: the link to other.md#top leads to no heading",
    "4: the link to none.png leads to no file",
    "4: the link to none.svg leads to no file",
  ]);
});
