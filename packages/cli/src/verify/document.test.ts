import { join } from "node:path";
import { expect, test } from "vitest";
import { answering } from "../testing/imported.js";
import { run, temporaryProject } from "../testing/run.js";
import { findings, serve } from "../testing/serve.js";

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
