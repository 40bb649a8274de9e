import { beforeAll, describe, expect, test } from "vitest";
import { duringSuite, transports } from "../../conformance/src/harness/index.js";
import { tour } from "../../conformance/src/harness/tour.js";
import { binOf, installTools, outputOf, project } from "./harness/project.js";
import { startServer } from "./harness/server.js";

let folder: string;
const bin = (name: string): string => binOf(folder, name);

beforeAll(() => {
  const tools = ["bun@1.5.0", "deno@2.9.6", "workerd@1.20261211.1", "esbuild@0.28"];
  folder = installTools(project("runtimes", "zod@4"), ...tools);
  const flags = ["--bundle", "--format=esm", "--conditions=workerd,worker", "--outfile=worker.js"];
  outputOf(folder, [bin("esbuild"), "worker.ts", ...flags]);
});

const deno = ["--allow-net=127.0.0.1", "--allow-read", "--allow-env", "--cached-only"];

const runtimes = [
  {
    name: "Bun",
    serve: () => [bin("bun"), "--no-install", "bun.ts"],
    run: (...script: string[]) => [bin("bun"), "--no-install", ...script],
  },
  {
    name: "Deno",
    serve: (port: string) => [
      bin("deno"),
      "serve",
      ...deno,
      "--host=127.0.0.1",
      `--port=${port}`,
      "worker.ts",
    ],
    run: (...script: string[]) => [bin("deno"), "run", ...deno, ...script],
  },
  {
    name: "workerd",
    serve: (port: string) => [
      bin("workerd"),
      "serve",
      "config.capnp",
      `--socket-addr=http=127.0.0.1:${port}`,
    ],
  },
];

describe.each(runtimes)("$name", ({ serve, run }) => {
  const server = duringSuite(() => startServer(folder, serve));

  test.each(transports)("serves every kind of endpoint to $name", async ({ transport }) => {
    await tour({ baseUrl: server().url, transport });
  });

  if (!run) return;
  test("takes zod schemas with no import for them, as it bundles nothing", () => {
    expect(outputOf(folder, run("zod.ts"))).toBe("/issues?page=2\n");
  });

  test("runs the client, and loads one copy by import and require", () => {
    expect(JSON.parse(outputOf(folder, run("client.ts", server().url)))).toEqual({
      note: { id: 2, text: "éé" },
      upload: "é.txt: hi",
      sum: 6,
      counted: [1, 2, 3],
      isOneCopy: true,
    });
  });
});
