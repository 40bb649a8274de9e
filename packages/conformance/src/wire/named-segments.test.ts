import * as e from "endpoints-ts";
import { createClient, urlOf } from "endpoints-ts/client";
import { operationsOf } from "endpoints-ts/interpreter";
import { openApi } from "endpoints-ts/openapi";
import * as s from "endpoints-ts/schema";
import { implement, middleware } from "endpoints-ts/server";
import { inProcessFetch } from "endpoints-ts/server/web";
import { describe, expect, test } from "vitest";
import { failureOf, hosts } from "../harness/index.js";
import { duringTest } from "../harness/support.js";

const project = e.path("projects", { project: s.string() });
const seen = e.ok(e.json(s.string()));
const api = e.group(
  { prefix: e.path("orgs", { org: s.string() }) },
  {
    org: e.endpoint(e.get(e.path()), seen),
    nested: e.group(
      { prefix: project },
      { day: e.endpoint(e.get(e.path("days", { day: s.dateTime() }, { at: s.int() })), seen) },
    ),
    mixed: e.endpoint(
      e.put(
        e.path("mixed", e.segment("n", s.int()), { id: s.int() }).query({ q: s.string() }),
        e.text(),
      ),
      seen,
    ),
    rest: e.endpoint(e.get(e.path("files", { id: s.int() }, e.remainingSegments())), seen),
  },
);
const echo = (...args: unknown[]) => JSON.stringify(args.slice(0, -1));
const service = implement(api, {
  org: echo,
  nested: { day: ({ day, ...rest }) => JSON.stringify([day.getTime(), rest]) },
  mixed: echo,
  rest: echo,
});

describe.each(hosts)("named segments on $name", (host) => {
  const start = async () =>
    createClient(api, { baseUrl: (await duringTest(host.start(service))).url });
  const org = "a/b é";

  test("are one argument through joined paths and nested groups", async () => {
    const client = await start();
    expect(JSON.parse(await client.org({ org }))).toEqual([{ org }]);
    const day = await client.nested.day({ at: 3, day: new Date(5), project: "p", org });
    expect(JSON.parse(day)).toEqual([5, { org, project: "p", at: 3 }]);
  });

  test("are parted by a positional one, and come before the other arguments", async () => {
    const client = await start();
    const mixed = await client.mixed({ org }, 1, { id: 2 }, { q: "x" }, "body");
    expect(JSON.parse(mixed)).toEqual([{ org }, 1, { id: 2 }, { q: "x" }, "body"]);
    const rest = await client.rest({ org, id: 2 }, "a/b");
    expect(JSON.parse(rest)).toEqual([{ org, id: 2 }, "a/b"]);
  });
});

test("each one that does not fit is named, by the server and by the client", async () => {
  const response = await inProcessFetch(service)("/orgs/o/projects/p/days/x/y", {});
  expect([response.status, await response.json()]).toEqual([
    400,
    [expect.stringMatching(/^path parameter "day"/), expect.stringMatching(/^path parameter "at"/)],
  ]);
  const client = createClient(api, { baseUrl: "/", fetch: inProcessFetch(service) });
  const error = await failureOf(client.rest({ org: "o" } as never, ""));
  expect(error).toMatchObject({ kind: "request", issues: [{ place: "path", path: ["id"] }] });
});

test("a record with more fields, such as a row, gives only those of the path", () => {
  const row = { project: "web", secret: "s" };
  expect(urlOf(project, row)).toBe("/projects/web");
});

test("the document has each as a path parameter", () => {
  const { paths } = openApi(api, { info: { title: "t", version: "1" } });
  const parameters = paths?.["/orgs/{org}/projects/{project}/days/{day}/{at}"]?.get?.parameters;
  expect(parameters).toMatchObject(
    ["org", "project", "day", "at"].map((name) => ({ name, in: "path", required: true })),
  );
});

test("a name that stands twice, or a record of two, is refused", () => {
  const twice = e.group({ prefix: project }, e.endpoint(e.get(project), e.ok()));
  expect(() => implement(twice as never, (() => {}) as never)).toThrow(/"project".*twice/);
  expect(() => e.path({ a: s.int(), b: s.int() } as never)).toThrow("a record of one schema");
});

describe("meta", () => {
  const plain = e.endpoint(e.get(e.path("plain")), e.ok());
  const own = e.endpoint(e.get(e.path("own")), e.ok(), {
    meta: { role: "admin", audit: undefined },
  });
  const marked = {
    outside: e.endpoint(e.get(e.path("outside")), e.ok()),
    inside: e.group(
      { meta: { role: "member", audit: true } },
      { plain, inner: e.group({ meta: { role: "editor", cost: 2 } }, { own }) },
    ),
  };

  test("is merged from the outer group inwards, and undefined lifts nothing", () => {
    expect(operationsOf(marked).map(({ meta }) => meta)).toEqual([
      {},
      { role: "member", audit: true },
      { role: "admin", audit: true, cost: 2 },
    ]);
  });

  test("reaches middleware, and stays out of the document", async () => {
    const roles: unknown[] = [];
    const note = middleware(({ operation }, next) => {
      roles.push(operation.meta.role);
      return next();
    });
    const handlers = { outside() {}, inside: { plain() {}, inner: { own() {} } } };
    const fetch = inProcessFetch(implement(marked, { middleware: [note] }, handlers));
    for (const url of ["/outside", "/plain", "/own"]) await fetch(url, {});
    expect(roles).toEqual([undefined, "member", "admin"]);
    const document = openApi(marked, { info: { title: "t", version: "1" } });
    expect(JSON.stringify(document)).not.toContain("admin");
  });
});
