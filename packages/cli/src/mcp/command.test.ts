import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { expect, onTestFinished, test } from "vitest";
import { packageFolder, run, temporaryProject } from "../testing/run.js";

const { write } = temporaryProject();

const document = write(
  "shop.yaml",
  `openapi: 3.1.0
info: { title: Shop, version: "1" }
security: [{ login: [] }]
components: { securitySchemes: { login: { type: http, scheme: basic } } }
paths:
  /items/{id}:
    get:
      operationId: getItem
      tags: [items]
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
        - { name: X-Version, in: header, required: true, schema: { type: string } }
        - { name: X-Locale, in: header, schema: { type: string } }
      responses:
        "200":
          description: An item
          content:
            application/json:
              schema:
                type: object
                required: [id]
                properties: { id: { type: integer, format: int64 }, at: { type: string, format: date-time } }
        "404": { description: No such item }
  /items/{id}/cost:
    get:
      operationId: getCost
      parameters: [{ name: id, in: path, required: true, schema: { type: string } }]
      responses: { "204": { description: Done } }
`,
);

const module = write(
  "api.ts",
  `import * as e from "endpoints-ts";
  console.log("what a module prints must not reach the protocol");
  export const api = {
    ping: e.endpoint(e.post(e.path("ping")), e.ok(e.text()), { auth: e.bearerAuth("token") }),
    image: e.endpoint(e.get(e.path("image")), e.ok(e.bytes())),
  };`,
);

type Answer = [status: number, body: string, headers?: object];

async function serve(answer: (request: IncomingMessage) => Answer | undefined): Promise<string> {
  const server = createServer((request, response) => {
    const [status, body, headers] = answer(request) ?? [];
    if (status)
      response.writeHead(status, { "content-type": "application/json", ...headers }).end(body);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1`;
}

/** The official client, which starts the command as an agent's host does. */
async function start(args: string[], env: Record<string, string>) {
  const client = new Client({ name: "test", version: "1" });
  const transport = new StdioClientTransport({
    command: process.execPath,
    args: ["--import", "tsx", join(packageFolder, "src/bin.ts"), "mcp", ...args],
    cwd: packageFolder,
    env,
    stderr: "ignore",
  });
  await client.connect(transport);
  onTestFinished(() => client.close());
  const { tools } = await client.listTools();
  const call = async (name: string, given = {}) => {
    const { isError, content, structuredContent } = await client.callTool({
      name,
      arguments: given,
    });
    return isError ? content[0]?.type === "text" && content[0].text : structuredContent;
  };
  return { tools, call };
}

test("a document's operations are tools in front of another's server", async () => {
  const requests: IncomingMessage[] = [];
  const url = await serve((request) => {
    requests.push(request);
    const answers: Record<string, Answer> = {
      "/v1/items/1": [200, '{"id":9223372036854775807,"at":null,"undescribed":1}'],
      "/v1/items/2": [404, ""],
      "/v1/items/3": [200, '{"id":"three"}'],
      "/v1/items/4": [200, '{"id":4,"at":"yesterday"}'],
      "/v1/items/empty": [200, ""],
      "/v1/items/5": [302, "", { location: "/v1/items/1/cost" }],
      "/v1/items/6": [
        401,
        JSON.stringify({ saw: [request.headers.authorization, request.headers["x-key"]] }),
      ],
    };
    return answers[`${request.url}`];
  });
  const flags = [
    "--auth",
    "login=LOGIN",
    "--secret-header",
    "X-Key=KEY",
    "-H",
    "X-Version: 2",
    "--timeout",
    "5000",
  ];
  const env = { LOGIN: "ada:pass:word", KEY: "a-long-secret-key" };
  const { tools, call } = await start([document, "--url", url, "--only", "getItem", ...flags], env);
  expect(
    tools.map(({ name, inputSchema }) => [name, Object.keys(inputSchema.properties ?? {})]),
  ).toEqual([["getItem", ["id", "X-Locale"]]]);
  expect(await call("getItem", { id: "1", "X-Locale": "de" })).toEqual({
    id: "9223372036854775807",
  });
  expect(requests[0]?.headers).toMatchObject({
    authorization: `Basic ${btoa(env.LOGIN)}`,
    "x-key": env.KEY,
    "x-version": "2",
    "x-locale": "de",
  });
  expect(await call("getItem", { id: "2" })).toMatch(/404 Not Found.*No such item/);
  expect(await call("getItem", { id: "3" })).toMatch(
    /does not fit.*id: expected an integer.*\n\{"id":"three"\}/,
  );
  expect(await call("getItem", { id: "4" })).toMatch(/does not fit.*date-time.*\n.*yesterday/);
  expect(await call("getItem", { id: "empty" })).toMatch(/does not fit/);
  expect(await call("getItem", { id: "5" })).toMatch(/302 Found/);
  expect(await call("getItem", { id: "6" })).toMatch(
    /401[\s\S]*\{"saw":\["(Basic )?\*\*\*","\*\*\*"\]\}/,
  );
  expect(await call("getItem", { id: "slow" })).toMatch(/got no answer.*5000/);
  expect(await call("getItem", { id: "1/cost" })).toMatch(/that of another endpoint/);
  expect(requests.filter((request) => request.url?.includes("cost"))).toEqual([]);
}, 60_000);

test("a module's endpoint is a tool, with its token from the environment", async () => {
  const url = await serve(({ headers }) => [
    200,
    `${headers.authorization === "Bearer t0ken"}`,
    { "content-type": "text/plain" },
  ]);
  const { call } = await start([module, "--url", url, "--only", "ping", "--auth", "token=TOKEN"], {
    TOKEN: "t0ken",
  });
  expect(await call("ping")).toEqual({ status: 200, body: "true" });
}, 60_000);

test.each([
  [[], "--only is missing"],
  [["--only", "pong"], 'no endpoint or group "pong"'],
  [["--only", "image"], "image answers with bytes"],
  [["--only", "ping", "--auth", "token=UNSET_VARIABLE"], "environment variable that is set"],
  [["--only", "ping", "--date-time", "local"], "for a document"],
])("%j is refused before anything is served", async (flags, message) => {
  const { code, out, err } = await run("mcp", module, "--url", "http://127.0.0.1:1", ...flags);
  expect([code, out]).toEqual([2, ""]);
  expect(err).toContain(message);
  expect(err).not.toMatch(/^\s+at /m);
});
