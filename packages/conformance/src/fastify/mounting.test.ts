import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import { implement } from "endpoints-ts/server";
import { fastifyContext, fastifyOptions, fastifyRoutes } from "endpoints-ts/server/fastify";
import Fastify from "fastify";
import * as t from "io-ts";
import { describe, expect, onTestFinished, test } from "vitest";
import { drain, listenFastify } from "../harness/index.js";
import { producer } from "../wire/producer.js";

const note = e.path("notes", e.segment("id", t.string));
const api = {
  show: e.endpoint(e.get(note), e.ok(e.text())),
  save: e.endpoint(e.put(note, e.json(t.string)), e.ok(e.text())),
  tree: e.endpoint(e.get(e.path("tree", e.remainingSegments())), e.ok(e.text())),
  lines: e.endpoint(e.get(e.path("lines")), e.ok(e.jsonLines(t.number))),
  feed: e.endpoint(e.get(e.path("feed")), e.ok(e.events(t.number))),
  fail: e.endpoint(e.get(e.path("fail")), e.ok()),
};
let endless: AsyncIterable<number> | undefined;
const serviceNamed = (name: string) =>
  implement(api, {
    show(id, context) {
      const { request, reply } = fastifyContext(context);
      reply.header("x-route", request.routeOptions.url);
      return `${name} ${id}`;
    },
    save: (_, text) => text,
    tree: (rest) => rest,
    lines: () => endless ?? [1],
    feed: () => producer<e.ServerEvent<number>>().give({ data: 1 }),
    fail() {
      throw new Error("broken");
    },
  });
const service = serviceNamed("note");
const JSON_TYPE = { "content-type": "application/json" };

describe.each([
  ["Fastify()", {}],
  ["Fastify(fastifyOptions)", fastifyOptions],
])("%s", (_, settings) => {
  const newApp = (more: object = {}) => {
    const app = Fastify({ ...settings, ...more });
    onTestFinished(() => app.close());
    return app;
  };

  test("prefixes nest, and the handler reaches the request and the reply", async () => {
    const app = newApp();
    app.register(async (inner) => inner.register(fastifyRoutes(service), { prefix: "/v1/" }), {
      prefix: "/:tenant",
    });
    expect(await app.inject("/acme/v1/notes/a%2Fb")).toMatchObject({
      body: "note a/b",
      headers: { "x-route": "/:tenant/v1/notes/:id" },
    });
    expect((await app.inject("/acme/v1/tree/a%2Fb/c")).body).toBe("a%2Fb/c");
    expect((await app.inject({ method: "POST", url: "/acme/v1/notes/a" })).statusCode).toBe(405);
    expect((await app.inject({ method: "POST", url: "/notes/a" })).statusCode).toBe(404);
  });

  test("hooks run in order, may answer, and set headers on streams and refusals", async () => {
    const app = newApp();
    const order = [
      "onRequest",
      "preParsing",
      "preValidation",
      "preHandler",
      "onSend",
      "onResponse",
    ];
    const ran: string[] = [];
    for (const hook of order) app.addHook(hook as "onRequest", async () => void ran.push(hook));
    app.addHook("preHandler", async (request, reply) => {
      reply.header("access-control-allow-origin", "*");
      if (request.headers["x-stop"]) return reply.code(418).send("stopped");
    });
    app.register(fastifyRoutes(service));
    await app.inject({ method: "PUT", url: "/notes/a", headers: JSON_TYPE, body: '"a"' });
    expect(ran).toEqual(order);
    expect((await app.inject({ url: "/fail", headers: { "x-stop": "1" } })).body).toBe("stopped");
    for (const request of [{ url: "/lines" }, { method: "PUT", url: "/notes/a" } as const]) {
      expect((await app.inject(request)).headers["access-control-allow-origin"]).toBe("*");
    }
  });

  test("an error goes to the request's logger, with its operation", async () => {
    const lines: string[] = [];
    const stream = { write: (line: string) => lines.push(line) };
    const app = newApp({ logger: { level: "error", stream } }).register(fastifyRoutes(service));
    await app.inject("/fail");
    expect(lines.map((line) => JSON.parse(line))).toMatchObject([
      { reqId: "req-1", operation: "fail", err: { message: "broken" } },
    ]);
  });

  test("each route takes options of its own", async () => {
    const app = newApp().register(
      fastifyRoutes(service, {
        route: ({ name }) =>
          name === "save"
            ? { bodyLimit: 4, onRequest: async (_, reply) => void reply.header("x-own", "1") }
            : undefined,
      }),
    );
    const save = (body: string) =>
      app.inject({ method: "PUT", url: "/notes/a", headers: JSON_TYPE, body });
    expect(await save('"ab"')).toMatchObject({ statusCode: 200, headers: { "x-own": "1" } });
    expect((await save('"abc"')).statusCode).toBe(413);
    expect((await app.inject("/notes/a")).headers["x-own"]).toBeUndefined();
  });

  test("constraints choose between two services", async () => {
    const app = newApp();
    for (const version of ["1.0.0", "2.0.0"]) {
      const route = () => ({ constraints: { version } });
      app.register(fastifyRoutes(serviceNamed(version), { route }));
    }
    const ask = (version: string, method: "GET" | "POST" = "GET") =>
      app.inject({ method, url: "/notes/a", headers: { "accept-version": version } });
    expect([(await ask("1.x")).body, (await ask("2.x")).body]).toEqual(["1.0.0 a", "2.0.0 a"]);
    expect([(await ask("3.x")).statusCode, (await ask("1.x", "POST")).statusCode]).toEqual([
      404, 405,
    ]);
  });

  test("the app's routes, parsers and handlers are untouched", async () => {
    const app = newApp();
    app.addContentTypeParser("text/x-own", { parseAs: "string" }, async () => "parsed");
    app.setNotFoundHandler((_, reply) => reply.code(404).send("own 404"));
    app.setErrorHandler((_, __, reply) => reply.code(599).send("own error"));
    app.addHook("onRequest", async ({ headers }) => {
      if (headers["x-throw"]) throw new Error("from a hook");
    });
    await app.register(fastifyRoutes(service));
    app.post("/own", async ({ body }) => ({ body }));
    const post = (type: string) =>
      app.inject({ method: "POST", url: "/own", headers: { "content-type": type }, body: "[1]" });
    expect((await post("application/json")).json()).toEqual({ body: [1] });
    expect((await post("text/x-own")).json()).toEqual({ body: "parsed" });
    expect((await post("text/x-other")).body).toBe("own error");
    expect((await app.inject({ url: "/lines", headers: { "x-throw": "1" } })).body).toBe(
      "own error",
    );
    for (const url of ["/nowhere", "/notes/"]) expect((await app.inject(url)).body).toBe("own 404");
    expect((await app.inject({ method: "PUT", url: "/own" })).body).toBe("own 404");
  });

  test("405 takes no method from the app, a second service or a preflight", async () => {
    const app = newApp();
    await app.register(fastifyRoutes(service));
    app.post("/notes/:key", async () => "the app");
    app.options("*", async () => "preflight");
    const second = e.endpoint(e.del(note), e.ok(e.text()));
    app.register(fastifyRoutes(implement(second, () => "second")));
    const ask = (method: "POST" | "DELETE" | "OPTIONS" | "PATCH") =>
      app.inject({ method, url: "/notes/a" });
    const answers = [await ask("POST"), await ask("DELETE"), await ask("OPTIONS")];
    expect(answers.map(({ body }) => body)).toEqual(["the app", "second", "preflight"]);
    expect(await ask("PATCH")).toMatchObject({
      statusCode: 405,
      headers: { allow: "DELETE, GET, HEAD, OPTIONS, POST, PUT" },
    });
  });

  test("a malformed path is a 400", async () => {
    const app = newApp().register(fastifyRoutes(service));
    expect((await app.inject("/notes/%E9")).statusCode).toBe(400);
  });

  test("a long segment reaches the handler, or the refusal names the setting", async () => {
    const token = "x".repeat(600);
    const answer = await newApp().register(fastifyRoutes(service)).inject(`/notes/${token}`);
    expect(answer).toMatchObject(
      settings === fastifyOptions
        ? { statusCode: 200, body: `note ${token}` }
        : { statusCode: 414, body: expect.stringMatching(/max.?param.?length/i) },
    );
  });

  test("close() ends endless streams and resolves", async () => {
    const app = newApp().register(fastifyRoutes(service, { closeGrace: 20 }));
    const client = createClient(api, { baseUrl: (await listenFastify(app)).url });
    const source = producer<number>().give(1);
    endless = source;
    const reading = [drain(await client.lines()), drain(await client.feed())];
    endless = undefined;
    await app.close();
    const cut = { error: { kind: "network" } };
    expect(await Promise.all(reading)).toMatchObject([cut, cut]);
    await expect.poll(() => source.isClosed).toBe(true);
  });
});

test("an endpoint with no body ignores a malformed Content-Type, and its hooks still run", async () => {
  const ran: string[] = [];
  const hook = (name: string) => async () => void ran.push(name);
  const route = () => ({ preParsing: hook("preParsing"), preHandler: hook("preHandler") });
  const remove = e.endpoint(e.del(e.path("a")), e.noContent());
  const app = Fastify().register(
    fastifyRoutes(
      implement(remove, () => {}),
      { route },
    ),
  );
  const answer = await app.inject({
    method: "DELETE",
    url: "/a",
    headers: { "content-type": "json" },
  });
  await app.close();
  expect([answer.statusCode, ...ran]).toEqual([204, "preParsing", "preHandler"]);
});
