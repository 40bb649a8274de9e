import { once } from "node:events";
import { gzipSync } from "node:zlib";
import auth from "@fastify/auth";
import cookie from "@fastify/cookie";
import csrf from "@fastify/csrf-protection";
import jwt from "@fastify/jwt";
import rateLimit from "@fastify/rate-limit";
import sensible from "@fastify/sensible";
import session from "@fastify/session";
import websocket from "@fastify/websocket";
import { implement } from "endpoints-ts/server";
import { fastifyRoutes } from "endpoints-ts/server/fastify";
import type { FastifyInstance, FastifyRequest } from "fastify";
import { describe, expect, test } from "vitest";
import { WebSocket } from "ws";
import { echo, talk } from "../sockets/fixture.js";
import {
  type Ask,
  AUTHORIZED,
  alike,
  FORM,
  injected,
  outcomeOf,
  post,
  REQUESTS,
  twins,
  urlOf,
} from "./twins.js";

const SECRET = "a secret that is long enough for a session";
const SHOW = { url: "/books/1" };

test.each([
  ["its own error", {}],
  ["a plain object", { errorResponseBuilder: () => ({ statusCode: 429, message: "later" }) }],
])("@fastify/rate-limit refuses with %s", async (_, options) => {
  const both = await twins({ prepare: (app) => app.register(rateLimit, { max: 1, ...options }) });
  expect((await alike(both, injected(SHOW))).status).toBe(200);
  expect(await alike(both, injected(SHOW), "own words")).toMatchObject({
    status: 429,
    received: [],
  });
});

test("@fastify/jwt in a verifier: a bad token is a 401 in the API's format", async () => {
  const both = await twins({
    prepare: (app) => app.register(jwt, { secret: SECRET }),
    verify: (request) => request.jwtVerify(),
  });
  const bearing = (token: string) => ({ ...SHOW, headers: { authorization: `Bearer ${token}` } });
  expect((await alike(both, injected(bearing(both.ours.app.jwt.sign({}))))).status).toBe(200);
  for (const token of ["bad", both.ours.app.jwt.sign({ exp: 1 })]) {
    const { status, text } = await alike(both, injected(bearing(token)), "own words");
    expect([status, JSON.parse(text)]).toEqual([401, [expect.stringMatching(/invalid|expired/)]]);
  }
  const { headers } = await both.ours.app.inject(bearing("bad"));
  expect(headers["www-authenticate"]).toEqual(['Bearer realm="token"']);
});

test.each(["onRequest", "preHandler"])("@fastify/auth at %s", async (hook) => {
  const hasHeader = (name: string) => async (request: FastifyRequest) => {
    if (!request.headers[name]) throw new Error(`no ${name}`);
  };
  const both = await twins({
    prepare: (app) => app.register(auth),
    route: (app) => ({ [hook]: app.auth([hasHeader("x-key"), hasHeader("x-pass")]) }),
  });
  for (const request of REQUESTS) {
    expect(await alike(both, injected(request))).toMatchObject({ status: 401, received: [] });
    const headers = { ...request.headers, "x-pass": "1" };
    expect((await alike(both, injected({ ...request, headers }))).received).toHaveLength(1);
  }
});

test.each<[number, string, (app: FastifyInstance) => unknown]>([
  [404, "Not Found", (app) => app.httpErrors.notFound()],
  [409, "taken", (app) => app.httpErrors.conflict("taken")],
  [503, "Service Unavailable", (app) => app.httpErrors.serviceUnavailable("db 7 is down")],
])("@fastify/sensible's %d is in the API's format", async (status, message, errorOf) => {
  const both = await twins({
    prepare: (app) => app.register(sensible),
    handle: ({ server }) => Promise.reject(errorOf(server)),
  });
  const outcome = await alike(both, injected(SHOW), "own words");
  expect(outcome).toMatchObject({ status, text: JSON.stringify([message]) });
});

test("@fastify/session keeps what a handler stores, even one that then throws", async () => {
  const both = await twins({
    prepare: (app) =>
      app.register(cookie).register(session, { secret: SECRET, cookie: { secure: false } }),
    handle(request, reply) {
      const stored: { cookie: unknown; count?: number } = request.session;
      stored.count = (stored.count ?? 0) + 1;
      reply.header("x-count", stored.count);
      if (request.url === "/books/fail") throw new Error("broken");
    },
  });
  const visit: Ask = async (app) => {
    let cookie = "";
    const counts = [];
    for (const request of [...REQUESTS, { url: "/books/fail" }, SHOW] as typeof REQUESTS) {
      const headers = { ...request.headers, ...AUTHORIZED, cookie };
      const answer = await app.inject({ ...request, headers });
      cookie = answer.cookies
        .map(({ name, value }) => `${name}=${encodeURIComponent(value)}`)
        .join();
      counts.push(answer.headers["x-count"]);
    }
    return { status: 200, text: counts.join() };
  };
  expect((await alike(both, visit)).text).toBe("1,2,3,4,5,6,7,8,9,10");
});

describe("parseBody", () => {
  const withCsrf = (parseBody: boolean) =>
    twins({
      async prepare(app) {
        await app.register(cookie).register(csrf);
        app.get("/token", (_, reply) => reply.generateCsrf());
      },
      route: (app) => ({ preValidation: app.csrfProtection }),
      ours: { parseBody },
    });
  const submit =
    (request: (token: string) => ReturnType<typeof post>): Ask =>
    async (app) => {
      const { body, cookies } = await app.inject("/token");
      return injected({ ...request(body), cookies: { _csrf: `${cookies[0]?.value}` } })(app);
    };
  const form = submit((token) => post("/login", FORM, `user=AB&_csrf=${token}`));

  test("lets @fastify/csrf-protection see a field that the endpoint does not describe", async () => {
    const both = await withCsrf(true);
    const json = (_csrf: string) =>
      post("/books", "application/json", JSON.stringify({ title: "AB", _csrf }));
    for (const ask of [form, submit(json)]) expect((await alike(both, ask)).text).toBe("AB");
    const forged = submit(() => json("forged"));
    expect(await alike(both, forged)).toMatchObject({ status: 403, received: [] });
  });

  test("is needed for that, unless the token is in a header", async () => {
    const both = await withCsrf(false);
    expect((await outcomeOf(both.ours, form)).status).toBe(403);
    const header = submit((token) => post("/login", FORM, "user=AB", { "csrf-token": token }));
    expect((await alike(both, header)).text).toBe("AB");
  });

  test("lets a rate limit be keyed on a field, however the body is encoded", async () => {
    const keyGenerator = ({ body }: FastifyRequest) => (body as { user: string }).user;
    const both = await twins({
      prepare: (app) => app.register(rateLimit, { max: 1, hook: "preHandler", keyGenerator }),
      ours: { parseBody: ({ name }) => name === "login" },
    });
    const statuses = [];
    for (const body of ["user=a", "user=b", "user=%61"]) {
      statuses.push((await alike(both, injected(post("/login", FORM, body)), "own words")).status);
    }
    const zipped = post("/login", FORM, gzipSync("user=b"), { "content-encoding": "gzip" });
    statuses.push((await outcomeOf(both.ours, injected(zipped))).status);
    expect(statuses).toEqual([200, 200, 429, 429]);
  });

  test("gives hooks what Fastify's parsers give, and no body that they refuse", async () => {
    const both = await twins({
      server: { bodyLimit: 30 },
      route: (_, { notes }) => ({
        preHandler: async ({ body }) => void notes.push(JSON.stringify(body)),
      }),
      ours: { parseBody: true },
    });
    for (const request of [...REQUESTS.slice(0, -1), post("/login", FORM, "user=a+b&x=1&x=2")]) {
      expect((await alike(both, injected(request))).received).toHaveLength(1);
    }
    for (const [body, status] of [
      ["{", 400],
      [" ".repeat(31), 413],
    ] as const) {
      const ask = injected(post("/books", "application/json", body));
      const outcome = await alike(both, ask, "own words");
      expect(outcome).toMatchObject({ status, notes: [], text: expect.stringMatching(/^\["body/) });
    }
  });
});

describe("@fastify/websocket", () => {
  const prepare = async (app: FastifyInstance): Promise<void> => {
    await app.register(websocket);
    app.get(
      "/plain",
      { websocket: true },
      (ws) => void ws.on("message", (data) => ws.send(`${data}`)),
    );
    await app.register(fastifyRoutes(implement(talk, () => echo)));
  };
  const echoed = async (ws: WebSocket): Promise<string> => {
    ws.send("AB");
    const [data] = await once(ws, "message");
    ws.terminate();
    return `${data}`;
  };

  test("leaves other requests as they are", async () => {
    const both = await twins({ prepare });
    for (const request of REQUESTS) await alike(both, injected(request));
  });

  test.each(["/plain", "/talk", "//Plain/", "//Talk/"])("%s connects", async (path) => {
    const routerOptions = {
      ignoreTrailingSlash: true,
      ignoreDuplicateSlashes: true,
      caseSensitive: false,
    };
    const { app } = (await twins({ prepare, server: { routerOptions } })).ours;
    const ws = new WebSocket(`${await urlOf(app)}${path}`);
    await once(ws, "open");
    expect(await echoed(ws)).toBe("AB");
  });

  test.each(["/plain", "/talk"])("%s connects by injectWS", async (path) => {
    const { app } = (await twins({ prepare })).ours;
    await app.ready();
    expect(await echoed(await app.injectWS(path))).toBe("AB");
  });
});
