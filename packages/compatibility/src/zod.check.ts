import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { tscOf } from "../../repo-checks/src/workspace.js";
import { binOf, folderWith, outputOf, root, run, writeFiles } from "./harness/project.js";

const FOREIGN_WORDS = /io-ts|fp-ts|TaskEither|\bt\.[A-Z]|\bType</;

let folder: string;
const read = (file: string): string => readFileSync(join(folder, file), "utf8");

beforeAll(() => {
  folder = folderWith({});
  cpSync(join(root, "packages/compatibility/projects/zod"), folder, { recursive: true });
  outputOf(folder, ["pnpm", "add", "--ignore-scripts", "--prefer-offline", inject("tarball")]);
});

/** Compiles a folder with `declaration: true`, and gives the errors. */
function compile(where: string, typescript: Parameters<typeof tscOf>[0]): string {
  const compilerOptions = {
    ...{ target: "es2022", module: "nodenext", strict: true, types: [], skipLibCheck: true },
    ...{ declaration: true, emitDeclarationOnly: true, outDir: "out", rootDir: folder },
  };
  writeFiles(where, { "tsconfig.json": { compilerOptions, include: ["*.ts"] } });
  return run(where, [process.execPath, tscOf(typescript), "--pretty", "false"]).output;
}

describe.each(["typescript-5", "typescript"] as const)(
  "pnpm with only zod, under %s",
  (version) => {
    test("exports its API with `declaration: true`", () => {
      expect(existsSync(join(folder, "node_modules/io-ts"))).toBe(false);
      expect(compile(folder, version)).toBe("");
      expect(read("out/api.d.ts") + read("out/service.d.ts")).not.toMatch(FOREIGN_WORDS);
    });

    test("is told of its mistakes with no word of io-ts or fp-ts", () => {
      const mistakes = [
        "implement(api, { list: () => [{ id: 1 }] });",
        "implement(api, { list: async () => 7 });",
        "implement(api, { list: () => {} });",
        "implement(others.add, () => ({ status: 201 }));",
        "e.json({ id: z.int() });",
        "e.path('a').query(z.string());",
        "e.path('a', { id: z.int });",
        "s.array(7);",
        "s.annotate(z.int(), { examples: ['x'] });",
        "s.twoWay(s.int());",
        "z.object({ id: s.int() }).parse(1) satisfies string;",
      ];
      const imports = `import * as e from "endpoints-ts"; import * as s from "endpoints-ts/schema"; import { implement } from "endpoints-ts/server"; import { z } from "zod"; import { api, others } from "../api.js";`;
      const wrong = join(folder, "wrong");
      writeFiles(wrong, { "wrong.ts": [imports, ...mistakes].join("\n") });
      const errors = compile(wrong, version);
      for (const at of mistakes.keys()) expect(errors).toContain(`wrong.ts(${at + 2},`);
      expect(errors).not.toMatch(FOREIGN_WORDS);
    });
  },
);

const bundlers = {
  esbuild: (name: string) => [
    binOf(folder, "esbuild"),
    `${name}.ts`,
    "--bundle",
    "--minify",
    `--outfile=${name}/page.js`,
  ],
  Vite: (name: string) => {
    const lib = { entry: `${name}.ts`, formats: ["iife"], name: "page" };
    const output = { entryFileNames: "page.js" };
    const config = { build: { outDir: name, lib, rolldownOptions: { output } } };
    writeFiles(folder, { "vite.config.js": `export default ${JSON.stringify(config)}` });
    return [binOf(folder, "vite"), "build"];
  },
};

/** Runs a bundle, which has its own copy of the library, against the service. */
const visit = (script: string): string => `import { inProcessFetch } from "endpoints-ts/server/web";
  import { service } from "./built/service.js";
  Object.assign(globalThis, { fetch: inProcessFetch(service), origin: "http://localhost" });
  await import("./${script}");`;

describe.each(Object.entries(bundlers))("a page built by %s", (bundler, command) => {
  function outputOfPage(name: string): string {
    outputOf(folder, [binOf(folder, "esbuild"), "api.ts", "service.ts", "--outdir=built"]);
    outputOf(folder, command(name));
    writeFiles(folder, { "visit.js": visit(`${name}/page.js`) });
    return run(folder, [process.execPath, "visit.js"]).output;
  }

  test("sends and receives Dates", () => {
    expect(outputOfPage("page")).toBe("acme 86400000\n");
  });

  test("names the import that it lacks", () => {
    const line = 'import "endpoints-ts/schema/standard"';
    writeFiles(folder, { [`bare-${bundler}.ts`]: read("api.ts").replace(line, "") });
    expect(outputOfPage(`bare-${bundler}`)).toContain(`TypeError: In a bundle, first ${line}`);
  });
});
