import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import { openApi } from "endpoints-ts/openapi";
import * as s from "endpoints-ts/schema";
import { type Context, implement, Refusal } from "endpoints-ts/server";
import * as t from "io-ts";
import { describe, expect, test } from "vitest";
import {
  duringSuite,
  failureOf,
  hosts,
  pairs,
  type RawHeaders,
  rawRequest,
  reply,
  scriptedServer,
  transports,
} from "../harness/index.js";

const scopes = { read: "Read", write: "Write" };
const flows = { clientCredentials: { tokenUrl: "https://example.com/token", scopes } };
const basic = e.basicAuth("basic", { realm: 'The "shop"' });
const bearer = e.bearerAuth("bearer", { format: "JWT" });
const inHeader = e.apiKeyAuth("inHeader", { in: "header", key: "X-Key" });
const oauth = e.oauth2Auth("oauth", { flows });
const oidc = e.openIdConnectAuth("oidc", { url: "https://example.com/openid-configuration" });
const who = e.ok(e.json(t.unknown));
const behind = <A extends e.Auth>(name: string, auth: A) =>
  e.endpoint(e.get(e.path(name).query({ n: s.optional(s.int()) })), who, { auth });

const api = {
  basic: behind("basic", basic),
  bearer: behind("bearer", bearer),
  custom: behind("custom", e.customAuth("custom", { scheme: "Token" })),
  inHeader: behind("inHeader", inHeader),
  inQuery: behind("inQuery", e.apiKeyAuth("inQuery", { in: "query", key: "key" })),
  inCookie: behind("inCookie", e.apiKeyAuth("inCookie", { in: "cookie", key: "sid" })),
  oauth: behind("oauth", oauth.withScopes("read", "write")),
  oidc: behind("oidc", oidc.withScopes("read")),
  optional: behind("optional", [bearer, e.anonymous]),
  several: behind("several", [basic, bearer, inHeader]),
  ...e.group(
    { auth: bearer },
    { inherits: e.endpoint(e.get(e.path("inherits")), who), open: behind("open", e.anonymous) },
  ),
};
const KEY = "k/+= 1";
const byToken = async (token: string) => {
  if (token === "banned") throw new Refusal(403, "this account is suspended");
  return token === KEY ? { token } : undefined;
};
const byScopes = (token: string) => ({ scopes: token.split(",") });
const tell = (_: unknown, { principal }: Context) => principal ?? "anonymous";
const service = implement(
  api,
  {
    verifiers: {
      basic: (given) => given.password === "pä:ss😀" && given,
      bearer: byToken,
      custom: byToken,
      inHeader: byToken,
      inQuery: byToken,
      inCookie: byToken,
      oauth: byScopes,
      oidc: byScopes,
    },
  },
  {
    basic: (_, { principal }) => principal.username,
    bearer: tell,
    custom: tell,
    inHeader: tell,
    inQuery: tell,
    inCookie: tell,
    oauth: tell,
    oidc: tell,
    optional: tell,
    several: tell,
    inherits: ({ principal }) => principal.token,
    open: tell,
  },
);
const base64 = (text: string) => Buffer.from(text).toString("base64");
const credentials = {
  basic: { username: "zoë", password: "pä:ss😀" },
  bearer: async () => KEY,
  custom: () => KEY,
  inHeader: KEY,
  inQuery: KEY,
  inCookie: KEY,
  oauth: "read,write",
  oidc: "read",
};
const BASIC = 'Basic realm="The \\"shop\\"", charset="UTF-8"';
const BEARER = 'Bearer realm="bearer"';
const IN_HEADER = 'ApiKey realm="inHeader", in="header", name="X-Key"';

describe.each(hosts)("authentication on $name", (host) => {
  const server = duringSuite(() => host.start(service));
  const get = (target: string, headers?: RawHeaders) =>
    rawRequest(server().url, `GET ${target}`, headers);

  test.each<[string, RawHeaders, unknown]>([
    ["/basic", { authorization: `bASIC ${base64("zoë:pä:ss😀")}` }, "zoë"],
    ["/bearer", { authorization: `BEARER  ${KEY}` }, { token: KEY }],
    ["/custom", { authorization: `token ${KEY}` }, { token: KEY }],
    ["/optional", {}, "anonymous"],
    ["/several", { authorization: "Bearer bad", "x-key": KEY }, { token: KEY }],
    ["/open", { authorization: "Bearer bad" }, "anonymous"],
  ])("%s lets in %j", async (target, headers, json) => {
    expect(await get(target, headers)).toMatchObject({ status: 200, json });
  });

  test.each<[string, RawHeaders, string]>([
    ["/basic", {}, BASIC],
    ["/basic", { authorization: `Basic ${base64("zoë:hunter2")}` }, BASIC],
    ["/basic", { authorization: `Basic ${base64("hunter2")}` }, BASIC],
    ["/basic", { authorization: "Basic !hunter2" }, BASIC],
    ["/bearer?n=invalid", {}, BEARER],
    ["/bearer", { authorization: "Bearer" }, BEARER],
    ["/bearer", { authorization: `Token ${KEY}` }, BEARER],
    ["/bearer", { authorization: "Bearer hunter2" }, `${BEARER}, error="invalid_token"`],
    ["/optional", { authorization: "Bearer hunter2" }, `${BEARER}, error="invalid_token"`],
    ["/custom", { authorization: `Bearer ${KEY}` }, 'Token realm="custom"'],
    ["/inHeader", { "x-key": "hunter2" }, IN_HEADER],
    ["/inQuery?key=%E9", {}, 'ApiKey realm="inQuery", in="query", name="key"'],
    ["/inCookie", { cookie: "sid=hunter2" }, 'ApiKey realm="inCookie", in="cookie", name="sid"'],
    ["/several", {}, [BASIC, BEARER, IN_HEADER].join(", ")],
    ["/inherits", {}, BEARER],
  ])("%s with %j is 401", async (target, headers, challenge) => {
    const response = await get(target, headers);
    expect(response).toMatchObject({ status: 401, headers: { "www-authenticate": challenge } });
    expect(response.text).not.toContain("hunter2");
  });

  test("too little scope, or a verifier's refusal, is 403", async () => {
    expect(await get("/oauth", { authorization: "Bearer read" })).toMatchObject({
      status: 403,
      headers: {
        "www-authenticate": 'Bearer realm="oauth", error="insufficient_scope", scope="read write"',
      },
      json: ["the credentials lack the scope write"],
    });
    expect((await get("/oidc", { authorization: "Bearer write" })).status).toBe(403);
    expect(await get("/bearer", { authorization: "Bearer banned" })).toMatchObject({
      status: 403,
      json: ["this account is suspended"],
    });
  });
});

describe.each(pairs)("authentication from $name", (pair) => {
  const link = duringSuite(() => pair.start(service));

  test("credentials given once reach each scheme's verifier", async () => {
    const client = createClient(api, { ...link().options, credentials });
    expect(await client.basic()).toBe("zoë");
    for (const name of [
      "bearer",
      "custom",
      "inHeader",
      "inQuery",
      "inCookie",
      "optional",
    ] as const) {
      expect(await client[name]({ n: 1 })).toEqual({ token: KEY });
    }
    expect(await client.oauth()).toEqual({ scopes: ["read", "write"] });
    expect(await client.oidc()).toEqual({ scopes: ["read"] });
    expect(await client.inherits()).toBe(KEY);
  });

  test("a call overrides them, or goes without", async () => {
    const client = createClient(api, { ...link().options, credentials });
    expect(await client.optional({}, { credentials: { bearer: undefined } })).toBe("anonymous");
    const error = await failureOf(client.bearer({}, { credentials: { bearer: "banned" } }));
    expect(error).toMatchObject({ status: 403, messages: ["this account is suspended"] });
  });
});

describe.each(transports)("credentials on $name", ({ transport }) => {
  const peer = duringSuite(() => scriptedServer());
  const client = () => {
    peer().answer(reply(200, { "content-type": "application/json" }, "1"));
    return createClient(api, { baseUrl: peer().url, transport, credentials });
  };

  test("they go only to an endpoint that declares their scheme", async () => {
    const calls = client();
    for (const name of ["open", "inHeader", "inQuery", "inCookie", "several"] as const) {
      await calls[name]();
    }
    const sent = peer().requests.map(({ line, headers }) =>
      [line.split(" ")[1], headers.authorization, headers["x-key"], headers.cookie].filter(Boolean),
    );
    expect(sent).toEqual([
      ["/open"],
      ["/inHeader", KEY],
      ["/inQuery?key=k%2F%2B%3D%201"],
      ["/inCookie", "sid=k%2F%2B%3D%201"],
      ["/several", `Basic ${base64("zoë:pä:ss😀")}`],
    ]);
  });

  test("one that cannot travel is refused unsent, and is not repeated", async () => {
    const calls = client();
    const colon = { username: "a:hunter2", password: "hunter2" };
    for (const error of [
      await failureOf(calls.bearer({}, { credentials: { bearer: "hunter2\r\nx: 1" } })),
      await failureOf(calls.basic({}, { credentials: { basic: colon } })),
    ]) {
      expect(error.kind).toBe("request");
      expect(error.stack).not.toContain("hunter2");
    }
    expect(peer().requests).toEqual([]);
  });
});

test("the document has the schemes and each operation's requirements", () => {
  const { components, paths } = openApi(api, { info: { title: "Auth", version: "1" } });
  expect(components?.securitySchemes).toMatchObject({
    basic: { type: "http", scheme: "basic" },
    bearer: { type: "http", scheme: "bearer", bearerFormat: "JWT" },
    inQuery: { type: "apiKey", in: "query", name: "key" },
    oauth: { type: "oauth2", flows },
    oidc: { type: "openIdConnect" },
  });
  const security = (name: string) => paths?.[`/${name}`]?.get?.security ?? [];
  expect(["oauth", "optional", "several", "inherits", "open"].map(security)).toEqual([
    [{ oauth: ["read", "write"] }],
    [{ bearer: [] }, {}],
    [{ basic: [] }, { bearer: [] }, { inHeader: [] }],
    [{ bearer: [] }],
    [],
  ]);
});
