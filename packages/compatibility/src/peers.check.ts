import { beforeAll, describe, expect, inject, test } from "vitest";
import { outputOf, project, run, tsc } from "./harness/project.js";

describe.each([
  { undici: 7, fastCheck: 4, node: process.execPath },
  { undici: 8, fastCheck: 5, node: inject("newestNode") },
])("beside undici $undici and fast-check $fastCheck", ({ undici, fastCheck, node }) => {
  let folder: string;
  beforeAll(() => {
    folder = project("peers", `undici@${undici}`, `fast-check@${fastCheck}`);
    outputOf(folder, tsc);
  });

  test.each(["default", "pool"])("a client calls through the %s dispatcher", (dispatcher) => {
    expect(outputOf(folder, [node, "undici.js", dispatcher])).toBe("called\n");
  });

  test("the test kit generates, mocks and checks the laws", () => {
    expect(outputOf(folder, [node, "testkit.js"])).toBe("generated\n");
  });

  // npm installs undici 8 for whoever names no version, though it needs Node 22.
  test.runIf(undici === 8 && process.version.startsWith("v20."))(
    "Node 20 is told to take undici 7",
    () => {
      const { output } = run(folder, [process.execPath, "undici.js"], 60);
      expect(output).toMatch(/found 8\.\S+, which does not load on Node 20.*npm install undici@7/);
    },
  );
});

describe("beside undici 6 and fast-check 3, which npm lets be", () => {
  let folder: string;
  beforeAll(() => {
    folder = project("peers", "undici@6", "fast-check@3");
    outputOf(folder, [...tsc, "--noCheck"]);
  });

  test.each(["default", "pool"])("the %s dispatcher is refused with the remedy", (dispatcher) => {
    const { output } = run(folder, [process.execPath, "undici.js", dispatcher], 60);
    expect(output).toMatch(/needs undici 7 or 8, and found .*npm install undici@7/);
  });

  test("the test kit is refused with the remedy", () => {
    const { output } = run(folder, [process.execPath, "testkit.js"], 60);
    expect(output).toMatch(/needs fast-check 4 or 5, and found 3\..*npm install/);
  });
});
