import { beforeAll, describe, expect, inject, test } from "vitest";
import { binOf, project, run } from "./harness/project.js";

let folder: string;
beforeAll(() => {
  folder = project("jest");
});

function expectToPass(node: string, ...flags: string[]): void {
  const { ok, output } = run(folder, [node, binOf(folder, "jest"), "--runInBand", ...flags]);
  expect(ok, output).toBe(true);
  expect(output).toMatch(/Tests: +\d+ passed/);
}

describe.each([
  ["ts-jest", ["--preset=ts-jest"]],
  ["Babel", []],
])("a CommonJS project with %s and no other setting", (_, flags) => {
  test("passes on node", () => expectToPass(process.execPath, ...flags));
  test("passes on jsdom", () => expectToPass(process.execPath, ...flags, "--env=jsdom", "page"));
});

test("Jest passes on the newest Node, which could require an ES module", () => {
  expectToPass(inject("newestNode"));
});
