import { createRequire } from "node:module";
import { join } from "node:path";
import * as e from "endpoints-ts";
import { ClientError, createClient } from "endpoints-ts/client";
import * as s from "endpoints-ts/schema";
import type { implement } from "endpoints-ts/server";
import type { webHandler } from "endpoints-ts/server/web";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { duringSuite, fastifyHost } from "../harness/index.js";
import { api } from "./fixture/api.js";
import { service } from "./fixture/service.js";
import { tour } from "./fixture/tour.js";

/** Bundles and runs a program, which makes it another copy of the library. */
function bundled<Exports>(contents: string): { exports: Exports; modules: string[] } {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir: import.meta.dirname },
    tsconfig: join(import.meta.dirname, "../../../../tsconfig.base.json"),
    bundle: true,
    minify: true,
    format: "cjs",
    platform: "node",
    write: false,
    metafile: true,
  });
  const module = { exports: {} as Exports };
  new Function("module", "require", outputFiles[0]?.text ?? "")(
    module,
    createRequire(import.meta.url),
  );
  const modules = Object.values(metafile.outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .flatMap(([name, { bytesInOutput }]) => (bytesInOutput > 0 ? name : []));
  return { exports: module.exports, modules };
}

/** A description as plain data, the way that a user's own code or an older copy makes it. */
function withoutCode<T>(value: T): T {
  if (Array.isArray(value)) return value.map(withoutCode) as T;
  if (typeof value !== "object" || value === null) return value;
  const entries = Object.entries(value)
    .filter(([key]) => key !== "~code")
    .map(([key, inner]) => [
      key,
      /^(codec|fields|docs|examples)$/.test(key) ? inner : withoutCode(inner),
    ]);
  return Object.fromEntries(entries);
}

const CLIENT = 'export { ClientError, createClient } from "endpoints-ts/client";';
const client = bundled<{ createClient: typeof createClient; ClientError: typeof ClientError }>(
  CLIENT,
);
// The tour knows errors by this copy's class.
Object.setPrototypeOf(client.exports.ClientError.prototype, ClientError.prototype);
const copy = bundled<{ api: typeof api }>('export { api } from "./fixture/api.js";');

const signIn = e.endpoint(
  e.post(e.path("in"), e.form({ name: s.string() })),
  e.wheneverFound(e.ok(e.text())),
);

describe.each([
  ["nodes without code", createClient, withoutCode(api)],
  ["a bundled client", client.exports.createClient, api],
  ["descriptions from another copy", createClient, copy.exports.api],
])("the fixture with %s", (_, create, described) => {
  const server = duringSuite(() => fastifyHost.start(service));

  test.each(Object.entries(tour))("%s", (_, visit) =>
    visit(create(described, { baseUrl: server().url })),
  );
});

test("a bundled server reads nodes without code", async () => {
  const { exports } = bundled<{ implement: typeof implement; webHandler: typeof webHandler }>(
    'export { implement } from "endpoints-ts/server"; export { webHandler } from "endpoints-ts/server/web";',
  );
  const lines = e.endpoint(e.get(e.path()), e.ok(e.jsonLines(s.int())));
  const handle = exports.webHandler(exports.implement(withoutCode(lines), () => [1, 2]));
  expect(await (await handle(new Request("http://in-process/"))).text()).toBe("1\n2\n");
});

test("a bundled client refuses a node without code, and says what to do", () => {
  expect(() => client.exports.createClient(withoutCode(signIn), { baseUrl: "/" })).toThrow(
    'In a bundle, make each "body" with this version\'s own function',
  );
});

test("a bundled client refuses a parameter that is written as literal text", () => {
  const show = e.endpoint(e.get(e.path("books/:id")), e.ok());
  expect(() => client.exports.createClient(show, { baseUrl: "/" })).toThrow("use segment()");
});

test("a bundle holds the code of only those kinds that it names", () => {
  const carried = (names: string) =>
    bundled(`${CLIENT} export { ${names} } from "endpoints-ts";`).modules.flatMap(
      (name) =>
        /core\/src\/.*\/(entity-writer|form|multipart|raw|stream|credentials|alternative-values|remaining-segments)\.ts$/.exec(
          name,
        )?.[1] ?? [],
    );
  expect(carried("endpoint, get, json, ok, path")).toEqual([]);
  const steps = (names: string) =>
    bundled(`${CLIENT} export { ${names} } from "endpoints-ts";`).modules.flatMap(
      (name) => /core\/src\/call\/(\w+)\.ts$/.exec(name)?.[1] ?? [],
    );
  expect(steps("endpoint, get, json, noContent, ok, path")).toEqual([]);
  expect(steps("notFound")).toEqual(["failures"]);
  expect(steps("byteChunks").sort()).toEqual(["streams", "upload"]);
  expect(carried("post, bearerAuth").sort()).toEqual(["credentials", "entity-writer"]);
});

test("a bundle that has made a call still documents the names of io-ts codecs", async () => {
  const { exports } = bundled<{ names: () => Promise<string[]> }>(`
    import * as t from "io-ts";
    import { endpoint, get, json, ok, path } from "endpoints-ts";
    import { createClient } from "endpoints-ts/client";
    import { openApi } from "endpoints-ts/openapi";
    const api = { show: endpoint(get(path("book")), ok(json(t.type({ id: t.number }, "Book")))) };
    const fetch = async () => Response.json({ id: 1 });
    export async function names() {
      await createClient(api, { baseUrl: "/", fetch }).show();
      return Object.keys(openApi(api, { info: { title: "T", version: "1" } }).components.schemas);
    }`);
  expect(await exports.names()).toContain("Book");
});
