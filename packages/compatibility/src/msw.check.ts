import { expect, inject, test } from "vitest";
import { binOf, outputOf, project, recipe, writeFiles } from "./harness/project.js";

test.each([
  ["msw@2", process.execPath],
  ["msw@3", inject("newestNode")],
])("%s answers from a mock service", (msw, node) => {
  const folder = project("msw", msw);
  writeFiles(folder, recipe("testing.md", "mocks.ts"));
  outputOf(folder, [binOf(folder, "tsc")]);
  expect(outputOf(folder, [node, "main.js"])).toBe("mocked\n");
});
