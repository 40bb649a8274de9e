import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { startChild } from "../harness/child.js";
import { rawRequest } from "../harness/index.js";
import { duringTest } from "../harness/support.js";
import { tour } from "../harness/tour.js";

const WORKER = `
  import { webHandler } from "endpoints-ts/server/web";
  import { notesService } from "../harness/notes.js";
  export default webHandler(notesService(), { log() {} });`;

const hostOf = (worker: string) => `
  import { serve } from "@hono/node-server";
  import fetch from ${JSON.stringify(pathToFileURL(worker))};
  console.error = () => {};
  process.stdin.on("end", () => process.exit()).resume();
  serve({ fetch, hostname: "127.0.0.1", port: 0 }, ({ port }) => console.log("http://127.0.0.1:" + port));`;

test("the web host needs no Node module, no Node global and no code generation", async () => {
  const folder = await mkdtemp(join(tmpdir(), "worker-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  const outfile = join(folder, "worker.mjs");
  const absent = ["process", "globalThis.process", "Buffer", "setImmediate", "global"];
  // For a browser, the bundler refuses any import of Node's.
  await build({
    stdin: { contents: WORKER, resolveDir: import.meta.dirname, loader: "ts" },
    tsconfig: join(import.meta.dirname, "../../tsconfig.json"),
    platform: "browser",
    format: "esm",
    bundle: true,
    define: Object.fromEntries(absent.map((name) => [name, "undefined"])),
    outfile,
  });
  const flags = ["--disallow-code-generation-from-strings", "--input-type=module"];
  const { url } = await duringTest(startChild([...flags, "--eval", hostOf(outfile)]));
  await tour({ baseUrl: url });

  const note = '{"id":1,"text":"a"}';
  const encoded = (coding: string) => ({
    "content-type": "application/json",
    "content-encoding": coding,
  });
  expect((await rawRequest(url, "POST /echo", encoded("gzip"), gzipSync(note))).text).toBe(note);
  expect((await rawRequest(url, "POST /echo", encoded("gzip"), note)).status).toBe(400);
  expect((await rawRequest(url, "POST /echo", encoded("br"), note)).status).toBe(415);
});
