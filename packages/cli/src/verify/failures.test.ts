import { expect, test } from "vitest";
import { temporaryProject } from "../testing/run.js";
import { findings, serve } from "../testing/serve.js";

const module = temporaryProject().write(
  "api.ts",
  `import * as e from "endpoints-ts";
import * as s from "endpoints-ts/schema";
const org = s.annotate(s.string(), { examples: ["acme"] });
const failures = {
  lent: e.conflict(e.json(s.object({ to: s.string() }))),
  lost: e.conflict(e.json(s.object({ since: s.int() }))),
  denied: e.forbidden(e.json(s.object({ needs: s.string() }))),
};
export const api = e.group({ prefix: e.path({ org }), failures, auth: e.bearerAuth("token") }, {
  list: e.endpoint(e.get(e.path("books")), e.ok(e.json(s.array(s.object({ id: s.int(), org: s.string() }))))),
  show: e.endpoint(e.get(e.path("books", { id: s.int() })), e.ok(e.json(s.string()))),
});`,
);

test.each<[number, unknown, string | undefined, string[]]>([
  [409, { to: "Ada" }, "lent", []],
  [409, { since: 1 }, "lost", []],
  [409, { since: 1 }, undefined, []],
  [403, ["not for you"], undefined, []],
  [409, { since: 1 }, "lent", [expect.any(String)]],
  [409, { since: 1 }, "burnt", [expect.any(String)]],
  [409, { since: "May" }, undefined, ["body"]],
  [403, ["not for you"], "denied", ["body"]],
  [410, { since: 1 }, "lost", ["status"]],
])("%i with %j, named %s, breaks the rules %j", async (status, body, name, rules) => {
  const url = await serve(() => [status, body, name ? { "failure-name": name } : undefined]);
  expect(await findings(module, url, "--only", "list")).toMatchObject(
    rules.map((rule) => ({ rule })),
  );
});

test("named segments take their examples, or else the ids that were learnt", async () => {
  const urls: string[] = [];
  const url = await serve((path) => {
    urls.push(path);
    return [200, path.endsWith("/books") ? [{ id: 4711, org: "other" }] : "Emma"];
  });
  await findings(module, url);
  expect(urls).toContain("/acme/books/4711");
  expect(urls.join()).not.toContain("/other/");
});
