import * as e from "@endpoints-ts/core";
import * as s from "@endpoints-ts/schema";
import { guard, implement, middleware, Refusal } from "@endpoints-ts/server";
import { fastifyContext, fastifyRoutes } from "@endpoints-ts/server/fastify";
import { nodeContext } from "@endpoints-ts/server/node";
import Fastify from "fastify";
import { describe, expect, test, vi } from "vitest";
import { withTools } from "./index.js";
import { connect, hosts, listening } from "./testing/connect.js";

const flows = { clientCredentials: { tokenUrl: "/token", scopes: { write: "Write" } } };
const token = e.oauth2Auth("token", { flows });
const Note = s.object({ id: s.string(), by: s.string() });
const note = e.path("notes", { id: s.string() });
const api = e.group(
  {
    auth: token,
    failures: {
      denied: e.forbidden(e.json(s.object({ needs: s.string() })), { description: "Ask an admin" }),
    },
  },
  {
    notes: {
      show: e.endpoint(e.get(note), e.ok(e.json(Note)), { failures: { missing: e.notFound() } }),
      save: e.endpoint(e.put(note, e.text({ maxBytes: 20 })), e.noContent(), {
        auth: token.withScopes("write"),
      }),
      remove: e.endpoint(e.del(note), e.noContent()),
    },
    dump: e.endpoint(e.get(e.path("notes", "dump")), e.ok(e.json(Note))),
    wait: e.endpoint(e.get(e.path("wait")), e.ok()),
    whoami: e.endpoint(
      e
        .get(e.path("me"))
        .addHeaders({ "x-user": s.optional(s.string()), "If-Match": s.optional(s.string()) }),
      e.ok(e.json(s.record(s.string(), s.optional(s.string())))),
    ),
  },
);
const users = new Map([
  ["admin-token", { name: "admin", scopes: ["write"] }],
  ["member-token", { name: "member", scopes: [] }],
]);
const as = (name: string) => ({ authorization: `Bearer ${name}-token` });

function fixture(only = ["notes", "wait", "whoami"], more = {}) {
  const events: string[] = [];
  const logged = middleware((context, next) => {
    events.push(context.operation.name);
    return next();
  });
  const adminOnly = guard(
    (
      {
        principal,
        fail,
      }: { principal: { name: string }; fail: (name: "denied", value: { needs: string }) => never },
      next,
    ) => (principal.name === "admin" ? next() : fail("denied", { needs: "admin" })),
  );
  const service = implement(
    api,
    {
      verifiers: { token: (text) => users.get(text) },
      middleware: [logged],
      groups: { notes: { groups: { remove: { guards: [adminOnly] } } } },
    },
    {
      notes: {
        show: ({ id }, { principal, fail }) => {
          if (id === "busy")
            throw new Refusal(429, "slow down", { headers: { "retry-after": "7" } });
          return id === "none" ? fail("missing") : { id, by: principal.name };
        },
        save: () => {},
        remove: () => void events.push("removed"),
      },
      dump: () => ({ id: "all", by: "everyone" }),
      wait: ({ signal }) =>
        new Promise<void>((resolve) =>
          signal.addEventListener("abort", () => resolve(void events.push("aborted"))),
        ),
      whoami: (headers) => headers,
    },
  );
  return { events, service: withTools(service, { only, ...more }) };
}

describe.each(Object.entries(hosts))("on %s", (_, serve) => {
  test.each(["auto", "legacy"] as const)("each caller is its own principal (%s)", async (mode) => {
    const { service, events } = fixture();
    const site = await serve(service);
    const [member, admin] = await Promise.all([
      connect(site, as("member"), mode),
      connect(site, as("admin"), mode),
    ]);
    expect(member.client.getProtocolEra()).toBe(mode === "auto" ? "modern" : "legacy");
    expect(
      await Promise.all([member, admin].map(({ call }) => call("notes_show", { id: "a/b" }))),
    ).toEqual([
      { id: "a/b", by: "member" },
      { id: "a/b", by: "admin" },
    ]);
    expect(await member.call("notes_remove", { id: "1" })).toBe(
      'The server answered 403 Forbidden, "denied": Ask an admin\n{"needs":"admin"}',
    );
    expect(await member.call("notes_save", { id: "1", body: "x" })).toMatch(
      /403.*\n.*lack the scope write/,
    );
    expect(events).not.toContain("removed");
    expect(await admin.call("notes_remove", { id: "1" })).toEqual({ status: 204 });
    expect(events.slice(-3)).toEqual(["mcp", "notes.remove", "removed"]);
  });

  test("refusals, failures and limits are tool errors", async () => {
    const { call } = await connect(await serve(fixture().service), as("admin"));
    expect(await call("notes_show", { id: "none" })).toBe(
      'The server answered 404 Not Found, "missing"',
    );
    expect(await call("notes_show", { id: "busy" })).toMatch(
      /429.*\nRetry after 7 seconds.\n.*slow down/,
    );
    expect(await call("notes_save", { id: "1", body: "x".repeat(21) })).toMatch(
      /413.*\n.*20 bytes/,
    );
  });

  test("what is not named is neither listed nor reachable", async () => {
    const { service, events } = fixture(["notes"], { except: ["notes.remove"] });
    const { tools, call } = await connect(await serve(service), as("admin"));
    expect(tools.map(({ name }) => name)).toEqual(["notes_show", "notes_save"]);
    await expect(call("notes_remove", { id: "1" })).rejects.toThrow(
      "There is no tool notes_remove",
    );
    for (const id of ["dump", "..", ""])
      expect(await call("notes_show", { id })).toMatch(/^Nothing was sent/);
    expect(new Set(events)).toEqual(new Set(["mcp"]));
  });

  test("a stranger gets a challenge, a page a 403, and a GET a 405", async () => {
    const site = await serve(fixture(undefined, { origins: ["https://app.example"] }).service);
    const body = '{"jsonrpc":"2.0","id":1,"method":"tools/list"}';
    const usual = {
      "content-type": "application/json",
      accept: "application/json, text/event-stream",
    };
    const list = (headers: object) =>
      site.fetch(site.url, { method: "POST", body, headers: { ...usual, ...headers } });
    const stranger = await list(as("other"));
    expect([stranger.status, stranger.headers.get("www-authenticate")]).toEqual([
      401,
      expect.stringMatching(/^Bearer/),
    ]);
    expect((await list({ ...as("admin"), origin: "https://other.example" })).status).toBe(403);
    expect(await (await list({ ...as("admin"), origin: "https://app.example" })).text()).toContain(
      "notes_show",
    );
    expect((await site.fetch(site.url)).status).toBe(405);
  });

  test("a model gives only the headers that it is allowed", async () => {
    const { call } = await connect(await serve(fixture().service), {
      ...as("member"),
      "x-user": "from-proxy",
    });
    expect(await call("whoami", { "If-Match": "v1" })).toEqual({
      "x-user": "from-proxy",
      "If-Match": "v1",
    });
    expect(await call("whoami", { "x-user": "admin" })).toContain(
      "x-user: unknown; the tool takes If-Match",
    );
  });

  test("a cancelled call aborts its handler", async () => {
    const { service, events } = fixture();
    const { client } = await connect(await serve(service), as("member"));
    const stop = new AbortController();
    const call = client.callTool({ name: "wait" }, { signal: stop.signal });
    await vi.waitFor(() => expect(events).toContain("wait"), 10_000);
    stop.abort();
    await expect(call).rejects.toThrow();
    await vi.waitFor(() => expect(events).toContain("aborted"), 10_000);
  });

  test("keys in a query and in a cookie reach the verifiers", async () => {
    const both = e.allOf(
      e.apiKeyAuth("key", { in: "query", key: "k" }),
      e.apiKeyAuth("session", { in: "cookie", key: "sid" }),
    );
    const me = e.endpoint(e.get(e.path("me")), e.ok(e.text()), { auth: both });
    const service = implement(
      { me },
      { verifiers: { key: (key) => key, session: (id) => id } },
      {
        me: ({ principal }) => `${principal.key} ${principal.session}`,
      },
    );
    const site = await serve(withTools(service, { only: ["me"] }));
    const { call } = await connect({ ...site, url: `${site.url}?k=a%26b` }, { cookie: "sid=7" });
    expect(await call("me")).toEqual({ status: 200, body: "a&b 7" });
  });
});

test("with `auth: anonymous` anyone lists, and each call still needs credentials", async () => {
  const { call } = await connect(
    await hosts.web(fixture(["notes"], { auth: e.anonymous }).service),
  );
  expect(await call("notes_show", { id: "1" })).toMatch(/401.*\nThe user must renew/);
});

const show = e.endpoint(e.get(note), e.ok(e.text()));

test("on Fastify a route's own hooks apply, and a plain route cannot be reached", async () => {
  const service = implement({ show }, { show: (_, context) => fastifyContext(context).request.ip });
  const app = Fastify({ forceCloseConnections: true });
  app.get("/v1/notes/export", () => "everything");
  let calls = 0;
  const routes = fastifyRoutes(withTools(service, { only: ["show"] }), {
    route: ({ name }) => ({
      onRequest: async (_, reply) => {
        if (name === "show" && ++calls > 1)
          await reply.code(429).send({ message: "one is enough" });
      },
    }),
  });
  const { call } = await connect(await listening(app.register(routes, { prefix: "/v1" })));
  expect(await call("show", { id: "export" })).toContain("the path is that of another route");
  expect(await call("show", { id: "1" })).toEqual({ status: 200, body: "127.0.0.1" });
  expect(await call("show", { id: "1" })).toMatch(/429.*\n.*one is enough/);
});

test("on Node a handler sees the caller's request", async () => {
  const service = implement(
    { show },
    { show: (_, context) => `${nodeContext(context).request.url} ${context.url}` },
  );
  const { call } = await connect(await hosts.node(withTools(service, { only: ["show"] })));
  expect(await call("show", { id: "1" })).toEqual({ status: 200, body: "/v1/mcp /v1/notes/1" });
});

test("a path that the API already has is refused", () => {
  const service = implement(
    { show, own: e.endpoint(e.post(e.path("mcp")), e.ok()) },
    { show: () => "", own: () => {} },
  );
  expect(() => withTools(service, { only: ["show"] })).toThrow("own and mcp both answer POST /mcp");
  expect(
    withTools(service, { only: ["show"], path: "/agents/mcp" }).operations.at(-1)?.template,
  ).toBe("/agents/mcp");
});
