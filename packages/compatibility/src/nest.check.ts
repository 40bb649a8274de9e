import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { duringSuite, rawRequest, transports } from "../../conformance/src/harness/index.js";
import { tour } from "../../conformance/src/harness/tour.js";
import { binOf, outputOf, project, recipe, writeFiles } from "./harness/project.js";
import { startServer } from "./harness/server.js";

const PACKAGES = ["common", "core", "platform-express", "platform-fastify"];

describe.each([
  { version: 11, type: "commonjs" },
  { version: 12, type: "module" },
])("Nest $version, as $type", ({ version, type }) => {
  let folder: string;
  beforeAll(() => {
    folder = project("nest", ...PACKAGES.map((name) => `@nestjs/${name}@${version}`));
    writeFiles(folder, {
      ...recipe("hosts.md", "shelf.ts"),
      ...recipe("hosts.md", "shelf.module.ts"),
      "package.json": { ...JSON.parse(readFileSync(join(folder, "package.json"), "utf8")), type },
    });
    outputOf(folder, [binOf(folder, "tsc")]);
  });
  const start = (...args: string[]) =>
    duringSuite(() => startServer(folder, () => [process.execPath, "main.js", ...args]));

  describe.each(["express", "fastify"])("on %s", (platform) => {
    const server = start(platform);
    const prefixed = start(platform, "/api");
    const get = (path: string, headers = {}) => rawRequest(server().url, `GET ${path}`, headers);

    test("a handler uses an injected provider, beside a controller under the same path", async () => {
      expect((await get("/books/7")).json).toBe("Book 7");
      expect((await get("/books/seven")).status).toBe(400);
      expect((await get("/books/7/reviews")).text).toBe("none yet");
    });

    test("Nest's middleware runs, and its guards and interceptors do not", async () => {
      const banned = { "x-banned": "yes" };
      expect((await get("/books/7/reviews", banned)).status).toBe(403);
      expect((await get("/books/7/reviews")).headers["x-intercepted"]).toBe("yes");
      const { status, headers } = await get("/books/7", banned);
      expect([status, headers["x-nest"], headers["x-intercepted"]]).toEqual([
        200,
        "middleware",
        undefined,
      ]);
    });

    test("nor do its pipes and exception filters", async () => {
      const outcome = async (path: string) => {
        const { status, headers } = await get(path);
        return [status, headers["x-filtered"]];
      };
      expect(await outcome("/books/13/reviews")).toEqual([500, "yes"]);
      expect(await outcome("/books/13")).toEqual([200, undefined]);
      expect(await outcome("/books/seven")).toEqual([400, undefined]);
    });

    test("a body's exact bytes outlast Nest's parser", async () => {
      const type = { "content-type": "application/json" };
      expect((await rawRequest(server().url, "POST /exact", type, "[ 1.0 ]")).text).toBe("[ 1.0 ]");
    });

    test.each(transports)("every kind of endpoint works over $name", async ({ transport }) => {
      await tour({ baseUrl: server().url, transport });
      await tour({ baseUrl: `${prefixed().url}/api`, transport });
    });
  });
});
