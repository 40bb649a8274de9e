import cors from "@fastify/cors";
import * as e from "endpoints-ts";
import * as s from "endpoints-ts/schema";
import { type Fail, guard, implement, middleware } from "endpoints-ts/server";
import { fastifyRoutes } from "endpoints-ts/server/fastify";
import { inProcessFetch } from "endpoints-ts/server/web";
import Fastify from "fastify";
import { describe, expect, test } from "vitest";
import { hosts } from "../harness/index.js";
import { duringTest } from "../harness/support.js";

const Why = e.json(s.object({ by: s.string() }));
const shared = { denied: e.forbidden(Why), expired: e.unauthorized(Why) };
const act = e.group(
  { auth: e.bearerAuth("token"), failures: shared },
  e.endpoint(e.get(e.path({ what: s.string() })), e.ok(), {
    failures: {
      missing: e.notFound(),
      locked: e.forbidden(Why),
      slow: e.tooManyRequests().addHeaders({ "retry-after": s.int() }),
      other: e.response("5XX", e.text()),
    },
  }),
);

type Failing = { url: string; fail: Fail<typeof shared> };
const service = implement(
  act,
  {
    verifiers: {
      token: (token, { fail }) => (token === "old" ? fail("expired", { by: "verifier" }) : token),
    },
    middleware: [
      middleware(({ url, fail }: Failing, next) =>
        url === "/middleware" ? fail("denied", { by: "middleware" }) : next(),
      ),
    ],
    guards: [
      guard(({ url, fail }: Failing, next) =>
        url === "/guard" ? fail("denied", { by: "guard" }) : next(),
      ),
    ],
    onError: (error, { fail }) =>
      error === "mapped" ? fail("locked", { by: "onError" }) : undefined,
  },
  async ({ what }, { fail }) => {
    if (what === "missing") fail("missing");
    if (what === "slow") fail("slow", { "retry-after": 3 });
    if (what === "other") fail("other", "down");
    if (what === "misfit") fail("locked", { by: 1 as never });
    if (what === "undeclared") fail("gone" as "missing");
    if (what === "extra") fail("locked", { by: "handler", hash: "secret" } as { by: string });
    throw what;
  },
);

describe.each(hosts)("on $name", (host) => {
  const ask = async (what: string, token = "good") => {
    const { url, logged } = await duringTest(host.start(service));
    const headers = { authorization: `Bearer ${token}` };
    const response = await fetch(`${url}/${what}`, { headers });
    const answer = [response.status, response.headers.get("failure-name"), await response.text()];
    return { answer, headers: response.headers, logged };
  };

  test.each([
    ["missing", 404, "missing", ""],
    ["extra", 403, "locked", '{"by":"handler"}'],
    ["guard", 403, "denied", '{"by":"guard"}'],
    ["middleware", 403, "denied", '{"by":"middleware"}'],
    ["mapped", 403, "locked", '{"by":"onError"}'],
    ["other", 500, "other", "down"],
  ])("/%s is %d, named %s, and is not logged", async (what, ...expected) => {
    const { answer, logged } = await ask(what);
    expect(answer).toEqual(expected);
    expect(logged).toEqual([]);
  });

  test("a failure has its headers", async () => {
    expect((await ask("slow")).headers.get("retry-after")).toBe("3");
  });

  test("a verifier's failure has a name and a challenge, and its own 401 no name", async () => {
    const { answer, headers } = await ask("x", "old");
    expect(answer).toEqual([401, "expired", '{"by":"verifier"}']);
    expect(headers.get("www-authenticate")).toMatch(/^Bearer/);
    expect((await ask("x", "")).answer.slice(0, 2)).toEqual([401, null]);
  });

  test.each([
    ["misfit", /The failure "locked" of .* does not fit: body by: expected a string/],
    ["undeclared", /has no failure "gone"; add it to its failures, which are "missing"/],
  ])("/%s is a 500 whose log says why", async (what, why) => {
    const { answer, logged } = await ask(what);
    expect(answer.slice(0, 2)).toEqual([500, null]);
    expect(logged).toContainEqual(expect.stringMatching(why));
  });
});

test("a page on another origin may read the name, beside what CORS already exposes", async () => {
  const app = Fastify();
  await app.register(cors, { origin: true, exposedHeaders: ["x-request-id"] });
  await app.register(fastifyRoutes(service));
  const headers = { origin: "http://page.test", authorization: "Bearer good" };
  const response = await app.inject({ url: "/missing", headers });
  expect(response.headers["access-control-expose-headers"]).toBe("x-request-id, failure-name");
});

test("an error that middleware throws again, as to roll back, is handled once", async () => {
  const seen: unknown[] = [];
  const transaction = middleware(async (_, next) => {
    const reply = await next();
    if (reply.error) throw reply.error;
    return reply;
  });
  const broken = implement(
    e.endpoint(e.get(e.path()), e.ok()),
    { middleware: [transaction], onError: (error) => void seen.push(error) },
    () => Promise.reject("lost"),
  );
  const response = await inProcessFetch(broken, { log: () => seen.push("logged") })("/", {});
  expect([response.status, seen]).toEqual([500, ["lost", "logged"]]);
});
