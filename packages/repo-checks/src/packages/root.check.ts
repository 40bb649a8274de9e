import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { outputOf } from "../run.js";
import { addExample, compile, projectWith, ranged, tarballOf, versions } from "./project.js";
import { gitUrl } from "./sources.js";

const printed = {
  id: 1,
  again: { status: 409, body: "Emma is on the shelf" },
  year: 2020,
  titles: ["Emma"],
  refused: "refused",
  isGone: true,
  paths: ["/books", "/books/{id}"],
};

describe.each([
  ["its tarball", () => tarballOf("endpoints-ts")],
  ["a git URL", () => gitUrl(inject("scratch"))],
])("endpoints-ts, installed from %s", (_, source) => {
  let project: string;
  beforeAll(() => {
    project = projectWith([source(), ...ranged("fastify", "@types/node")]);
  });

  describe.each(versions)("with TypeScript %s", (version) => {
    test.each([
      ["module", 'from "endpoints-ts"'],
      ["commonjs", 'require("endpoints-ts")'],
    ] as const)("checks and runs the example as %s", (type, how) => {
      const folder = addExample(project, type);
      expect(compile(folder, version, { declaration: true })).toBe("");
      expect(readFileSync(join(folder, "out/api.js"), "utf8")).toContain(how);
      expect(JSON.parse(outputOf(folder, [process.execPath, "out/main.js"]))).toEqual(printed);
    });
  });

  test("has a command that reads the example", () => {
    const api = join(addExample(project, "module"), "api.ts");
    const command = join(project, "node_modules/.bin/endpoints-ts");
    expect(outputOf(project, [command, "routes", api])).toMatch(/DELETE +\/books\/\{id\}/);
    const { paths } = JSON.parse(outputOf(project, [command, "openapi", api]));
    expect(Object.keys(paths)).toEqual(printed.paths);
  });
});
