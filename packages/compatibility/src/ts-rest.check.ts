import { expect, test } from "vitest";
import { binOf, outputOf, project, recipe, writeFiles } from "./harness/project.js";

test("both libraries' clients work before, during and after a move from ts-rest", () => {
  const folder = project("ts-rest");
  for (const file of ["schemas.ts", "before.ts", "after.ts", "app.ts"]) {
    writeFiles(folder, recipe("from-ts-rest.md", file));
  }
  outputOf(folder, [binOf(folder, "tsc")]);
  expect(outputOf(folder, [process.execPath, "main.js"])).toMatch(/\nmoved\n$/);
});
