import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import { commands } from "./commands.js";
import { packageFolder, run, temporaryProject } from "./testing/run.js";

const { write } = temporaryProject();
const imports = 'import { endpoint, get, ok, path } from "endpoints-ts";';
const ping = (name: string) => `{ ${name}: endpoint(get(path("${name}")), ok()) }`;
const names = async (...argv: string[]) =>
  JSON.parse((await run("routes", "--json", ...argv)).out).routes.map(
    ({ name }: { name: string }) => name,
  );

test.each(Object.keys(commands))("%s is in the help, and has its own", async (name) => {
  expect((await run("--help")).out).toContain(`  ${name} `);
  const help = await run(name, "--help");
  expect(help).toMatchObject({
    code: 0,
    out: expect.stringContaining(`Usage: endpoints-ts ${name} <`),
  });
  expect(await run("help", name)).toEqual(help);
});

test.each([
  [[], "Usage: endpoints-ts <command>"],
  [["constructor"], 'there is no command "constructor"'],
  [["diff", "a.json"], "<new> is missing"],
  [["routes", "a.ts", "b.ts"], '"b.ts" is one argument too many'],
  [["routes", "a.ts", "--nope"], "Unknown option '--nope'. See `endpoints-ts routes --help`."],
  [["openapi", "a.ts", "--out"], "argument missing"],
  [["routes", "missing.ts"], "cannot read missing.ts: there is no such file."],
])("%j exits with 2 and says why", async (argv, message) => {
  expect(await run(...argv)).toEqual({ code: 2, out: "", err: expect.stringContaining(message) });
});

test("with --json, an error is JSON too", async () => {
  expect(JSON.parse((await run("routes", "missing.ts", "--json")).out)).toEqual({
    error: "cannot read missing.ts: there is no such file.",
  });
});

test("the API is `api`, or else the default export, or the export that is named", async () => {
  const both = write(
    "both.ts",
    `${imports} export const api = ${ping("a")}, other = ${ping("b")}; export default ${ping("c")};`,
  );
  expect(await names(both)).toEqual(["a"]);
  expect(await names(both, "--export", "other")).toEqual(["b"]);
  expect(await names(write("default.mts", `${imports} export default ${ping("c")};`))).toEqual([
    "c",
  ]);
});

test("a module may import others by their compiled names, and use all of TypeScript", async () => {
  write(
    "parts/ping.ts",
    `${imports} enum Unused { A } export const part = await Promise.resolve(${ping("a")});`,
  );
  expect(await names(write("whole.ts", 'export { part as api } from "./parts/ping.js";'))).toEqual([
    "a",
  ]);
});

test.each([
  [
    "none.ts",
    "export const other = 1;",
    'no "api" and no default export. Choose one of other with --export.',
  ],
  ["wrong.ts", "export const api = { a: { b: 1 } };", "is not an API: a.b is not an endpoint"],
  ["throws.ts", '\nthrow new Error("no database");', "no database (line 2)"],
  ["syntax.ts", "export const api = {;", "syntax.ts:1:20"],
  ["imports.ts", 'export { api } from "./nowhere.js";', "Cannot find module './nowhere.js'"],
  ["api.yaml", "openapi: 3.1.0", "make one with `endpoints-ts import"],
])("%s gets a plain error", async (name, source, message) => {
  const { code, err } = await run("openapi", write(name, source));
  expect(code).toBe(2);
  expect(err).toContain(message);
  expect(err).not.toContain("    at ");
});

test("the program ends, with clean output, though the module prints and keeps a timer", () => {
  const file = write(
    "noisy.ts",
    `${imports} console.log("connected"); setInterval(() => {}, 1000); export const api = ${ping("a")};`,
  );
  const tsx = createRequire(import.meta.url).resolve("tsx/cli");
  const args = [tsx, join(packageFolder, "src/bin.ts"), "openapi", file];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: packageFolder,
    encoding: "utf8",
    timeout: 100_000,
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "connected\n" });
  expect(Object.keys(JSON.parse(stdout).paths)).toEqual(["/a"]);
}, 120_000);
