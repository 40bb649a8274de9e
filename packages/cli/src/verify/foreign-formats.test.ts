import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, onTestFinished, test, vi } from "vitest";
import { run, temporaryProject } from "../testing/run.js";

const module = temporaryProject().write(
  "api.ts",
  `import * as e from "endpoints-ts";
import * as s from "endpoints-ts/schema";
const ids = s.styled(s.array(s.int(), { minItems: 1 }), { style: "matrix" });
const url = e.path("feed", e.segment("ids", ids)).query({ made: s.bracketed(s.object({ gte: s.int() })) });
export const api = {
  feed: e.endpoint(e.get(url), e.ok(e.namedEvents({ tick: s.int() }, { end: "[DONE]", failures: true })), {
    auth: e.allOf(e.bearerAuth("user"), e.apiKeyAuth("app", { in: "header", key: "app" })),
    failures: { quota: e.response(429, e.json(s.int())) },
  }),
};`,
);

async function listen(listener: RequestListener): Promise<string> {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

const failure = (body: string) =>
  `event: failure\ndata: ${JSON.stringify({ name: "quota", status: 429, body })}\n\n`;

test.each([
  ["data: [DONE]\n\n", []],
  [failure("3"), []],
  [failure("true"), ["body"]],
  ["", ["body"]],
])("a stream that ends with %j breaks the rules %j", async (last, rules) => {
  vi.stubEnv("USER_TOKEN", "token-of-a-user").stubEnv("APP_KEY", "key-of-an-app");
  onTestFinished(() => void vi.unstubAllEnvs());
  const served: string[] = [];
  const url = await listen(({ url = "", headers }, response) => {
    if (!headers.authorization || !headers.app) {
      return response.writeHead(401, { "content-type": "application/json" }).end('["no"]');
    }
    served.push(url);
    response
      .writeHead(200, { "content-type": "text/event-stream" })
      .end(`event: tick\ndata: 1\n\n${last}`);
  });
  const auth = ["--auth", "user=USER_TOKEN", "--auth", "app=APP_KEY"];
  const { out } = await run("verify", module, "--url", url, "--json", ...auth);
  expect(JSON.parse(out).findings).toMatchObject(rules.map((rule) => ({ rule })));
  expect(served[0]).toMatch(/^\/feed\/;ids=[-\d,]+\?made%5Bgte%5D=-?\d+$/);
});
