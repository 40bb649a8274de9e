import { tracingChannel } from "node:diagnostics_channel";
import { setTimeout as sleep } from "node:timers/promises";
import * as e from "endpoints-ts";
import * as s from "endpoints-ts/schema";
import { implement, Refusal } from "endpoints-ts/server";
import { serveAssets } from "endpoints-ts/server/assets";
import { fastifyRoutes } from "endpoints-ts/server/fastify";
import Fastify, { type FastifyReply, type FastifyRequest } from "fastify";
import { describe, expect, onTestFinished, test } from "vitest";
import { rawRequest } from "../harness/index.js";
import { serveApp } from "../harness/support.js";
import { producer } from "../wire/producer.js";
import { alike, injected, outcomeOf, post, REQUESTS, type Scene, twins } from "./twins.js";

type Hook = (request: FastifyRequest, reply: FastifyReply) => Promise<unknown>;

const BEFORE = ["onRequest", "preParsing", "preValidation", "preHandler"] as const;
const HOOKS = [...BEFORE, "onSend", "onResponse"] as const;

const throwing = (value: unknown) => (): Promise<never> => Promise.reject(value);
const BEHAVIOURS: Record<string, Hook> = {
  passes: async () => {},
  "is slow": () => sleep(3),
  "throws an Error": throwing(new Error("broken")),
  "throws an Error with a status": throwing(Object.assign(new Error("no"), { statusCode: 403 })),
  "throws an object": throwing({ statusCode: 429, message: "later" }),
  "throws a string": throwing("broken"),
  "throws nothing": throwing(undefined),
};

const ERROR_HANDLERS: Record<string, Scene["prepare"]> = {
  "Fastify's error handler": () => {},
  "the app's error handler": (app, { notes }) =>
    app.setErrorHandler((error, _, reply) => {
      notes.push(["handled", String(error)]);
      reply.code(599).send("own");
    }),
};

const hearing: Scene["prepare"] = (app, { notes }) =>
  app.addHook("onError", async (_request, _reply, error) => void notes.push(String(error)));

describe.each(Object.entries(ERROR_HANDLERS))("under %s", (_, handleErrors) => {
  describe.each(HOOKS)("a hook at %s", (name) => {
    test.each(Object.entries(BEHAVIOURS))("%s", async (_, behave) => {
      const both = await twins({
        prepare(app, side) {
          handleErrors?.(app, side);
          hearing(app, side);
          // Once for a request, or an onSend hook would throw again on the error's own answer.
          const seen = new WeakSet<object>();
          app.addHook(name as "onRequest", async (request, reply) => {
            if (!seen.has(request) && seen.add(request)) await behave(request, reply);
          });
        },
      });
      for (const request of REQUESTS) await alike(both, injected(request));
    });
  });
});

test.each(BEFORE)("a hook at %s answers, and no handler runs", async (name) => {
  const stop: Hook = async (_, reply) => reply.code(418).send("stopped");
  const both = await twins({ route: () => ({ [name]: stop }) });
  for (const request of REQUESTS) {
    expect(await alike(both, injected(request))).toMatchObject({ status: 418, received: [] });
  }
});

test("hooks run once and in order, those of the app and of the route", async () => {
  const both = await twins({
    prepare(app, { notes }) {
      for (const name of HOOKS) app.addHook(name as "onRequest", async () => void notes.push(name));
    },
    route: (_, { notes }) =>
      Object.fromEntries(HOOKS.map((name) => [name, async () => void notes.push(`own ${name}`)])),
  });
  for (const request of REQUESTS) {
    expect((await alike(both, injected(request))).notes).toHaveLength(2 * HOOKS.length);
  }
});

test("a route's own error handler gets a hook's error, and not the handler's", async () => {
  const both = await twins({
    route: () => ({
      errorHandler: (_error, _request, reply) => reply.code(599).send("own"),
      async onRequest({ url }) {
        if (url === "/books/hook") throw { statusCode: 429 };
      },
    }),
    handle: throwing(new Error("broken")),
  });
  expect(await alike(both, injected({ url: "/books/hook" }))).toMatchObject({ status: 599 });
  const ours = await outcomeOf(both.ours, injected({ url: "/books/1" }));
  expect(ours).toMatchObject({ status: 500, text: '["Internal Server Error"]' });
});

test("an onSend hook replaces the payload, and a stream is closed", async () => {
  const both = await twins({ prepare: (app) => app.addHook("onSend", async () => "other") });
  for (const request of REQUESTS) await alike(both, injected(request));
});

test("a handler answers through the reply itself", async () => {
  const both = await twins({ handle: (_, reply) => reply.code(202).send("own") });
  for (const request of REQUESTS) await alike(both, injected(request));
});

describe("error trackers", () => {
  const channel = tracingChannel<unknown, { reply: FastifyReply; error?: unknown }>(
    "fastify.request.handler",
  );
  const tracking: Scene["prepare"] = (app, side) => {
    hearing(app, side);
    const note = (event: string) => (message: { reply: FastifyReply; error?: unknown }) => {
      if (message.reply.server.server !== app.server) return;
      side.notes.push(event === "error" ? [message.error, message.reply.statusCode] : event);
    };
    const listeners = {
      start: note("start"),
      end: note("end"),
      asyncStart: note("asyncStart"),
      asyncEnd: note("asyncEnd"),
      error: note("error"),
    };
    channel.subscribe(listeners);
    onTestFinished(() => channel.unsubscribe(listeners));
  };

  test("see a call start and end", async () => {
    const both = await twins({ prepare: tracking });
    for (const request of REQUESTS) {
      const { notes } = await alike(both, injected(request));
      expect(notes).toEqual(["start", "end", "asyncStart", "asyncEnd"]);
    }
  });

  describe.each(["verify", "handle"])("hear what is thrown in %s", (step) => {
    test.each([
      [new Error("broken"), 500, "Internal Server Error"],
      ["broken", 500, "Internal Server Error"],
      [{ statusCode: 429, message: "later" }, 429, "later"],
      [new Refusal(403, "no"), 403, "no"],
    ])("%s", async (error, status, message) => {
      const both = await twins({ prepare: tracking, [step]: throwing(error) });
      const ours = await alike(both, injected({ url: "/books/1" }), "own words");
      expect(ours).toMatchObject({ status, text: JSON.stringify([message]) });
      expect(ours.notes).toEqual(expect.arrayContaining([[error, status], String(error)]));
    });
  });

  test("hear of a bad request in onError alone, with its status", async () => {
    const both = await twins({
      prepare(app, side) {
        app.addHook("onError", async (_, __, error) => void side.notes.push(error.statusCode));
        tracking(app, side);
      },
    });
    const ask = injected(post("/books", "application/json", "{"));
    for (const side of [both.plain, both.ours]) {
      const { status, notes } = await outcomeOf(side, ask);
      expect([status, notes.includes(400), notes.some(Array.isArray)]).toEqual([400, true, false]);
    }
  });
});

describe.each([
  ["throws", throwing(new Error("broken"))],
  ["replaces the payload", async () => "other"],
])("when an onSend hook %s", (_, onSend) => {
  async function serve(service: ReturnType<typeof implement>): Promise<string> {
    const app = Fastify().addHook("onSend", onSend);
    return serveApp(await app.register(fastifyRoutes(service)).then(() => app));
  }

  test("an event stream is closed, and its signal fires", async () => {
    const source = producer<e.ServerEvent<number>>().give({ data: 1 });
    let signal: AbortSignal | undefined;
    const feed = e.endpoint(e.get(e.path("feed")), e.ok(e.events(s.int())));
    const service = implement(feed, (context) => {
      signal = context.signal;
      return source;
    });
    await rawRequest(await serve(service), "GET /feed");
    await expect.poll(() => [source.isClosed, signal?.aborted]).toEqual([true, true]);
  });

  test("an asset's file is closed", async () => {
    const files = serveAssets(import.meta.dirname);
    let body: AsyncIterable<Uint8Array> | undefined;
    let signal: AbortSignal | undefined;
    const service = implement(e.assets(e.path()), async (asset, context) => {
      const answer = await files(asset, context);
      if (answer.status === 200) body = answer.body as AsyncIterable<Uint8Array>;
      signal = context.signal;
      return answer;
    });
    await rawRequest(await serve(service), "GET /twins.ts");
    await expect.poll(() => signal?.aborted).toBe(true);
    expect(await body?.[Symbol.asyncIterator]().next()).toMatchObject({ done: true });
  });
});
