import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import { openApi } from "endpoints-ts/openapi";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import { inProcessFetch } from "endpoints-ts/server/web";
import { mockService } from "endpoints-ts/testkit";
import { describe, expect, expectTypeOf, test } from "vitest";
import { duringSuite, failureOf, hosts, pairs, rawRequest } from "../harness/index.js";

const app = e.apiKeyAuth("app", { in: "query", key: "app" });
const user = e.openIdConnectAuth("user", { url: "https://id.example" });
const session = e.apiKeyAuth("session", { in: "cookie", key: "session" });
const answer = e.ok(e.json(s.string()));
const api = {
  both: e.endpoint(e.get(e.path("both")), answer, { auth: e.allOf(app, user.withScopes("read")) }),
  any: e.endpoint(e.get(e.path("any")), answer, {
    auth: [e.allOf(app, session), user, e.anonymous],
  }),
};
const verifiers = {
  app: (key: string) => key === "a" && 7,
  user: async (token: string) => token !== "bad" && { name: "ann", scopes: [token] },
  session: (id: string) => id === "s" && "open",
};
const service = implement(
  api,
  { verifiers },
  {
    both({ principal }) {
      expectTypeOf(principal).toEqualTypeOf<{
        readonly app: 7;
        readonly user: { name: string; scopes: string[] };
      }>();
      return `${principal.app} ${principal.user.name}`;
    },
    any: ({ principal }) =>
      (principal && ("app" in principal ? principal.session : principal.name)) ?? "nobody",
  },
);

describe.each(pairs)("schemes together, from $name", (pair) => {
  const link = duringSuite(() => pair.start(service));
  const client = () => createClient(api, link().options);

  test("all are sent and verified", async () => {
    expect(await client().both({ credentials: { app: "a", user: async () => "read" } })).toBe(
      "7 ann",
    );
  });

  test.each([
    [{ app: "a", session: "s", user: "read" }, "open"],
    [{ app: "a", user: "read" }, "ann"],
    [{}, "nobody"],
  ])("with %j the first whole way in is taken", async (credentials, who) => {
    expect(await client().any({ credentials })).toBe(who);
  });

  test("a part is sent, since the rest may be a browser's cookie", async () => {
    expect(
      await client().any({ credentials: { app: "a" }, headers: { cookie: "session=s" } }),
    ).toBe("open");
    expect((await failureOf(client().any({ credentials: { app: "a" } }))).status).toBe(401);
  });
});

describe.each(hosts)("schemes together on $name", (host) => {
  const server = duringSuite(() => host.start(service));

  test.each([
    ["", "read", 401, 'Bearer realm="user"$'],
    ["a", "", 401, 'Bearer realm="user"$'],
    ["bad", "read", 401, 'Bearer realm="user"$'],
    ["a", "bad", 401, "invalid_token"],
    ["a", "write", 403, "insufficient_scope"],
  ])("the key %j with the token %j gets %i", async (key, token, status, challenge) => {
    const headers = token ? { authorization: `Bearer ${token}` } : {};
    const response = await rawRequest(server().url, `GET /both?app=${key}`, headers);
    expect(response.status).toBe(status);
    expect(`${response.headers["www-authenticate"]}`).toMatch(new RegExp(challenge));
  });
});

test("the document has one requirement for them", () => {
  const { paths } = openApi(api, { info: { title: "Both", version: "1" } });
  expect(paths?.["/both"]?.get?.security).toEqual([{ app: [], user: ["read"] }]);
  expect(paths?.["/any"]?.get?.security).toEqual([{ app: [], session: [] }, { user: [] }, {}]);
});

test("a mock asks for all of them", async () => {
  const client = createClient(api, {
    baseUrl: "http://in-process",
    fetch: inProcessFetch(mockService(api)),
  });
  expect(await client.both({ credentials: { app: "x", user: "y" } })).toBeTypeOf("string");
  expect((await failureOf(client.both({ credentials: { app: "x" } }))).status).toBe(401);
});

test("each needs its verifier, and a place of its own", () => {
  const { app: _, ...fewer } = verifiers;
  // @ts-expect-error
  expect(() => implement(api.both, { verifiers: fewer }, () => "")).toThrow('"app"');
  const twice = e.endpoint(e.get(e.path("a")), answer, {
    auth: e.allOf(user, e.basicAuth("login")),
  });
  expect(() => mockService(twice)).toThrow('two credentials at once in the header "authorization"');
  // @ts-expect-error
  expect(() => e.allOf(app, e.anonymous)).toThrow("[allOf(a, b), anonymous]");
});
