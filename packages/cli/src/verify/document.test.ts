import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { answering } from "../testing/imported.js";
import { run, temporaryProject } from "../testing/run.js";

const { write, folder } = temporaryProject();
const id = { name: "id", in: "path", schema: { type: "integer" }, example: 4711 };
const document = write(
  "me.json",
  JSON.stringify({
    openapi: "3.0.3",
    paths: {
      "/users/{id}": {
        get: { parameters: [id], security: [{ token: [] }], ...answering({ type: "string" }) },
      },
    },
    components: { securitySchemes: { token: { type: "http", scheme: "bearer" } } },
  }),
);

async function serve(answer: (url: string) => [status: number, body: unknown]): Promise<string> {
  const server = createServer(({ url = "" }, reply) => {
    const [status, body] = answer(url);
    reply.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

const findings = async (api: string, url: string) =>
  JSON.parse((await run("verify", api, "--url", url, "--json", "--runs", "12")).out).findings;

test.each([401, 403])("a %i in the server's own format is no finding", async (status) => {
  const url = await serve(() => [status, { detail: "Not authenticated" }]);
  const module = join(folder, "me.ts");
  await run("import", document, "--out", module);
  expect(await findings(document, url)).toEqual([]);
  expect(await findings(module, url)).toEqual([]);
});

test("a refusal of a request that fits is still one", async () => {
  const url = await serve(() => [400, { detail: "No" }]);
  expect(await findings(document, url)).toMatchObject([{ rule: "refused" }]);
});

test("a document's examples are tried", async () => {
  const url = await serve((path) => (path === "/users/4711" ? [200, 1] : [401, {}]));
  expect(await findings(document, url)).toMatchObject([{ rule: "body", status: 200 }]);
});
