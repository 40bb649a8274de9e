import { beforeAll, expect, test } from "vitest";
import { binOf, outputOf, project, recipe, writeFiles } from "./harness/project.js";

let folder: string;
beforeAll(() => {
  folder = project("lambda");
  writeFiles(folder, recipe("hosts.md", "lambda.ts"));
  outputOf(folder, [binOf(folder, "tsc")]);
});

test.each(["1.0", "2.0"])("a function answers API Gateway's payload format %s", (format) => {
  expect(outputOf(folder, [process.execPath, "main.js", format])).toBe("served\n");
});
