import { expect, test } from "vitest";
import { run, temporaryProject } from "../testing/run.js";

const { write } = temporaryProject();
const moduleWith = (name: string, failures: string): string =>
  write(
    name,
    `import * as e from "endpoints-ts";
import * as s from "endpoints-ts/schema";
export const api = e.group(
  { prefix: e.path({ org: s.string() }), meta: { role: "member", quota: 5n }, failures: { lent: e.conflict() } },
  { remove: e.endpoint(e.del(e.path({ id: s.int() })), e.noContent(), { meta: { role: "admin" }, failures: ${failures} }) },
);`,
  );

test("failures and meta are listed", async () => {
  const module = moduleWith("api.ts", "{ lost: e.conflict() }");
  expect((await run("routes", module)).out.split("\n")).toEqual([
    "METHOD  PATH         NAME    RESPONSES  FAILURES   META",
    "DELETE  /{org}/{id}  remove  204 409    lost lent  role=admin quota=5n",
    "",
    "1 route, 0 errors, 0 warnings.",
  ]);
  expect(JSON.parse((await run("routes", module, "--json")).out).routes).toMatchObject([
    { meta: { role: "admin" }, failures: [{ name: "lost", status: 409 }, { name: "lent" }] },
  ]);
});

test("a failure that is no response is an error", async () => {
  expect(await run("routes", moduleWith("wrong.ts", "{ lost: 409 }"))).toMatchObject({
    code: 1,
    out: expect.stringContaining('as the failure "lost" [invalid]'),
  });
});
