import { join } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";

/** The modules that leave code in a bundle of these exports. */
async function modulesOf(contents: string): Promise<string[]> {
  const { metafile } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    tsconfig: join(import.meta.dirname, "../../tsconfig.json"),
    bundle: true,
    format: "esm",
    write: false,
    metafile: true,
  });
  return Object.values(metafile.outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .flatMap(([name, { bytesInOutput }]) => (bytesInOutput > 0 ? name : []));
}

const PIPELINE = 'export * from "./call.js"; export * from "./connection.js";';
const STEPS = ["authorize", "streams", "upload"]
  .map((step) => `export * from "../../../core/src/call/${step}.js";`)
  .join("");

test("a call runs with no description, schema engine or io-ts", async () => {
  const modules = await modulesOf(PIPELINE + STEPS);
  expect(modules).toContainEqual(expect.stringContaining("call/read.ts"));
  // These only print an issue's path, and hide secrets.
  const others = modules.filter((name) => !/engine\/text|secrets\/(collect|masking)/.test(name));
  const forbidden =
    /node_modules|described\/|schema\/|core\/src\/(api|request|response|checks|interpreter)\/|describe\.ts/;
  expect(others.filter((name) => forbidden.test(name))).toEqual([]);
});

test("a plan without credentials, failures, streams or sockets brings none of their code", async () => {
  const modules = await modulesOf(PIPELINE);
  expect(modules.filter((name) => /credentials|core\/src\/call\/|socket/.test(name))).toEqual([]);
});
