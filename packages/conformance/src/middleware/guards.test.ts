import { once } from "node:events";
import { request } from "node:http";
import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import * as s from "endpoints-ts/schema";
import { type Context, guard, implement, middleware, Refusal } from "endpoints-ts/server";
import { inProcessFetch } from "endpoints-ts/server/web";
import { describe, expect, test } from "vitest";
import { WebSocket } from "ws";
import { failureOf, hosts } from "../harness/index.js";
import { duringTest } from "../harness/support.js";
import { echo, serve } from "../sockets/fixture.js";

const token = e.bearerAuth("token");
const verifiers = { token: (name: string) => ({ name }) };
const Title = s.object({ title: s.string() });
const issue = e.path("issues", { id: s.int() });
const api = e.group(
  { prefix: e.path("orgs", { org: s.string() }), auth: token, meta: { role: "member" } },
  {
    rename: e.endpoint(e.put(issue, e.json(Title)), e.ok(e.text())),
    remove: e.endpoint(e.del(issue), e.noContent(), { meta: { role: "admin" } }),
  },
);

type Needs = { principal: { name: string }; params: { org: string } };
const tenancy = guard(({ principal, params }: Needs, next) => {
  if (params.org !== "acme") throw new Refusal(404, "no such organisation");
  return next({ role: principal.name === "ada" ? "admin" : "member" });
});
const roles = guard(({ role, operation }: Context & { role: string }, next) => {
  if (operation.meta.role === "admin" && role !== "admin") throw new Refusal(403, "for admins");
  return next();
});
const service = implement(
  api,
  { verifiers, guards: [tenancy, roles] },
  {
    rename: ({ org, id }, { title }, { role, params }) =>
      `${org} ${id} ${params.id} ${title} ${role}`,
    remove: () => {},
  },
);

describe.each(hosts)("on $name", (host) => {
  test("guards see the principal, the path, meta and each other's values", async () => {
    const { url } = await duringTest(host.start(service));
    const as = (token: string) => createClient(api, { baseUrl: url, credentials: { token } });
    const at = { org: "acme", id: 7 };
    expect(await as("bo").rename(at, { title: "t" })).toBe("acme 7 7 t member");
    expect(await failureOf(as("bo").remove(at))).toMatchObject({ status: 403 });
    expect(await as("ada").remove(at)).toBeUndefined();
    expect(await failureOf(as("ada").remove({ ...at, org: "x" }))).toMatchObject({ status: 404 });
  });

  test.each([
    ["/orgs/x/issues/y", "", "text/plain", 401],
    ["/orgs/x/issues/y", "bo", "text/plain", 400],
    ["/orgs/x/issues/1", "bo", "text/plain", 404],
    ["/orgs/acme/issues/1", "bo", "text/plain", 415],
    ["/orgs/acme/issues/1", "bo", "application/json", 400],
  ])("PUT %s by '%s' as %s is %d", async (path, name, type, status) => {
    const { url } = await duringTest(host.start(service));
    const headers = { "content-type": type, ...(name && { authorization: `Bearer ${name}` }) };
    expect((await fetch(url + path, { method: "PUT", headers, body: "{}" })).status).toBe(status);
  });

  test("a guard refuses while the body has yet to come", async () => {
    const { url } = await duringTest(host.start(service));
    const headers = {
      authorization: "Bearer bo",
      "content-type": "application/json",
      "content-length": 100,
    };
    const sending = request(`${url}/orgs/x/issues/1`, { method: "PUT", headers });
    sending.on("error", () => {}).write("{");
    const [response] = await once(sending, "response");
    sending.destroy();
    expect(response.statusCode).toBe(404);
  });
});

const inProcess = (fetch: ReturnType<typeof inProcessFetch>) => ({ baseUrl: "http://x", fetch });

test("all middleware runs first, then guards from the outer group inwards", async () => {
  const log: string[] = [];
  const noting = (name: string) =>
    middleware(async (_, next) => {
      log.push(name);
      const reply = await next();
      log.push(`/${name} ${reply.status}`);
      return reply;
    });
  const inner = { one: e.endpoint(e.get(e.path()), e.ok(), { auth: token }) };
  const noted = implement(
    inner,
    {
      verifiers: { token: () => log.push("verifier") },
      guards: [noting("guard")],
      groups: { one: { middleware: [noting("middleware")], guards: [noting("inner")] } },
    },
    { one: () => Promise.reject(new Refusal(409, "taken")) },
  );
  await inProcessFetch(noted)("/", { headers: { authorization: "Bearer t" } });
  expect(log.join()).toBe("middleware,verifier,guard,inner,/inner 409,/guard 409,/middleware 409");
});

test("the handler gets the very values that guards saw, decoded once", async () => {
  let decoded = 0;
  const Id = s.xmap(
    s.int(),
    (id) => ({ id, nth: ++decoded }),
    ({ id }) => id,
  );
  const show = e.endpoint(e.get(e.path({ id: Id })), e.ok(e.json(s.boolean())));
  const seeing = guard(({ params }: { params: { id: object } }, next) => next({ seen: params.id }));
  const once = implement(show, { guards: [seeing] }, ({ id }, { seen }) => id === seen);
  expect(await (await inProcessFetch(once)("/1", {})).json()).toBe(true);
  expect(decoded).toBe(1);
});

test("middleware that passes on `params` or `fail` gets its own", async () => {
  const show = e.endpoint(e.get(e.path({ id: s.int() })), e.ok(e.text()));
  const own = middleware((_, next) => next({ params: "mine", fail: "also" }));
  const again = middleware((_, next) => next({ fail: "later" }));
  const served = implement(
    show,
    { middleware: [own, again] },
    ({ id }, { params, fail }) => `${id} ${params} ${fail}`,
  );
  expect(await createClient(show, inProcess(inProcessFetch(served)))({ id: 1 })).toBe(
    "1 mine later",
  );
});

test("a guard refuses a WebSocket before the upgrade", async () => {
  const socket = e.webSocket({ fromClient: e.text(), fromServer: e.text() });
  const talk = e.endpoint(e.get(e.path({ org: s.string() })), socket, { auth: token });
  const { url } = await serve(implement(talk, { verifiers, guards: [tenancy] }, () => echo));
  const open = (org: string) =>
    new WebSocket(`${url}/${org}`, { headers: { authorization: "Bearer bo" } });
  const [error] = await once(open("x"), "error");
  expect(error.message).toBe("Unexpected server response: 404");
  const allowed = open("acme");
  await once(allowed, "open");
  allowed.close();
});

describe("a call in process as a given principal", () => {
  const as = (principal: unknown) =>
    createClient(api, inProcess(inProcessFetch(service, { principal })));

  test("needs no credential, and still meets the guards", async () => {
    const at = { org: "acme", id: 1 };
    expect(await as({ name: "ada" }).remove(at)).toBeUndefined();
    expect(await failureOf(as({ name: "bo" }).remove(at))).toMatchObject({ status: 403 });
    expect(await failureOf(as(undefined).remove(at))).toMatchObject({ status: 401 });
  });

  test("still needs the scopes", async () => {
    const oauth = e.openIdConnectAuth("oauth", { url: "https://id.example/.well-known" });
    const write = e.endpoint(e.post(e.path()), e.ok(), { auth: oauth.withScopes("write") });
    const scoped = implement(write, { verifiers: { oauth: () => undefined } }, () => {});
    const status = async (scopes: string[]) =>
      (await inProcessFetch(scoped, { principal: { scopes } })("/", { method: "POST" })).status;
    expect([await status(["read"]), await status(["write"])]).toEqual([403, 200]);
  });
});

describe("is refused at mount", () => {
  const handlers = { rename: () => "", remove: () => {} } as never;

  test.each([
    [{ guards: tenancy }, "guards must be an array"],
    [{ guards: [undefined] }, "guards[0] must be a function"],
    [{ groups: { remov: { guards: [tenancy] } } }, "groups.remov is no part of the API"],
    [{ groups: { remove: { guard: [tenancy] } } }, "groups.remove takes only"],
  ])("%j", (setup, fault) => {
    expect(() => implement(api, { verifiers, ...setup } as never, handlers)).toThrow(fault);
  });

  test("kinds of one URL that differ in what runs before the kind is known", () => {
    const kind = { request: s.object({}), response: e.ok() };
    const rpc = e.multiplexed(e.path("rpc"), { read: kind, wipe: kind });
    const both = { read: () => {}, wipe: () => {} };
    const passing = guard((_, next) => next());
    expect(() => implement(rpc, { groups: { wipe: { guards: [passing] } } }, both)).toThrow(
      "read and wipe share a URL but not guards",
    );
    const marked = { ...rpc, wipe: e.group({ meta: { role: "admin" } }, rpc.wipe) };
    expect(() => implement(marked, { guards: [passing] }, both)).toThrow("but not meta");
  });
});
