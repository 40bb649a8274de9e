import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { writeFiles } from "../files.js";
import { run } from "../run.js";
import { entries } from "../workspace.js";
import { evaluate, installedIn, loading, projectWith, ranged, tarballOf } from "./project.js";

let bare: string;
beforeAll(() => {
  bare = projectWith([tarballOf("endpoints-ts")]);
});

const prelude = `
  import * as e from "endpoints-ts";
  import { createClient } from "endpoints-ts/client";
  import { implement } from "endpoints-ts/server";
  const ping = e.endpoint(e.get(e.path("ping")), e.ok(e.text()));
  const chat = e.endpoint(e.get(e.path("chat")), e.webSocket({ fromClient: e.text(), fromServer: e.text() }));
  const baseUrl = "http://127.0.0.1:1";`;

test("a bare install brings these packages and no others", () => {
  expect(installedIn(bare)).toEqual([
    "content-disposition",
    "cookie",
    "endpoints-ts",
    "fp-ts",
    "io-ts",
    "jiti",
    "jsonc-parser",
    "openapi3-ts",
    "yaml",
  ]);
});

test("with no optional peer, every entry point but the test kit and the tools loads", () => {
  const names = entries().flatMap(
    ({ library, unscoped }) => (!/^(testkit|mcp)$/.test(library) && unscoped) || [],
  );
  expect(evaluate(bare, loading(names)).output).toContain("loaded\n");
});

test("with no optional peer, a client calls a service", () => {
  const code = `${prelude}
    import { inProcessFetch } from "endpoints-ts/server/web";
    const fetch = inProcessFetch(implement(ping, () => "pong"));
    console.log(await createClient(ping, { baseUrl, fetch })());`;
  expect(evaluate(bare, code).output).toBe("pong\n");
});

test.each([
  [
    "undici",
    `import { undiciTransport } from "endpoints-ts/client/undici";
     await createClient(ping, { baseUrl, transport: undiciTransport() })();`,
  ],
  [
    "ws",
    `import { webSockets } from "endpoints-ts/client/socket";
     await createClient(chat, { baseUrl, sockets: webSockets() })();`,
  ],
  [
    "swagger-ui-dist",
    `import { openApi } from "endpoints-ts/openapi";
     import { webDocs } from "endpoints-ts/openapi/docs";
     const docs = webDocs(openApi(ping, { info: { title: "Ping", version: "1" } }));
     await docs(new Request(baseUrl + "/"));`,
  ],
  [
    "@fastify/send",
    `import { serveAssets } from "endpoints-ts/server/assets";
     import { inProcessFetch } from "endpoints-ts/server/web";
     const service = implement(e.assets(e.path()), { onError: (error) => void console.error(error) }, serveAssets("."));
     const { ok } = await inProcessFetch(service)(baseUrl + "/package.json", {});
     process.exitCode = ok ? 0 : 1;`,
  ],
])("what needs %s says to install it", (peer, code) => {
  const { ok, output } = evaluate(bare, `${prelude}\n${code}`);
  expect(ok).toBe(false);
  expect(output).toMatch(new RegExp(`Error: .*npm install ${peer}`));
});

test("a WebSocket on Fastify says to install ws", () => {
  const project = projectWith([tarballOf("endpoints-ts"), ...ranged("fastify")]);
  const code = `${prelude}
    import Fastify from "fastify";
    import { fastifyRoutes } from "endpoints-ts/server/fastify";
    await Fastify().register(fastifyRoutes(implement(chat, () => async () => {}))).ready();`;
  expect(evaluate(project, code).output).toMatch(/Error: .*npm install ws/);
});

test("the test kit names fast-check", () => {
  const { output } = evaluate(bare, 'await import("endpoints-ts/testkit");');
  expect(output).toMatch(/Cannot find package 'fast-check'|npm install .*fast-check/);
});

test.each([["mock"], ["verify", "--url", "http://127.0.0.1:1"]])(
  "the command %s says what to install",
  (name, ...rest) => {
    writeFiles(bare, { "api.ts": `${prelude}\nexport const api = { ping };` });
    const command = [join(bare, "node_modules/.bin/endpoints-ts"), name, "api.ts", ...rest];
    const { output } = run(bare, command, 60);
    expect(output).toMatch(/npm install .*fast-check/);
    expect(output).not.toMatch(/^\s+at /m);
  },
);

test("tools name the MCP SDK, and the command says to install it", () => {
  const { output } = evaluate(bare, 'await import("endpoints-ts/mcp");');
  expect(output).toContain("Cannot find package '@modelcontextprotocol/server'");
  const flags = ["--url", "http://127.0.0.1:1", "--only", "ping"];
  const command = [join(bare, "node_modules/.bin/endpoints-ts"), "mcp", "api.ts", ...flags];
  expect(run(bare, command, 60).output).toContain("npm install @modelcontextprotocol/server");
});
