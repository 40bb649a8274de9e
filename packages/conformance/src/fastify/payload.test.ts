import { PassThrough, Readable, Transform } from "node:stream";
import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { createGunzip, gzipSync } from "node:zlib";
import * as e from "endpoints-ts";
import * as s from "endpoints-ts/schema";
import { implement, middleware } from "endpoints-ts/server";
import { fastifyRoutes } from "endpoints-ts/server/fastify";
import Fastify, { type FastifyRequest } from "fastify";
import rawBody from "fastify-raw-body";
import { describe, expect, test } from "vitest";
import { chunk, openRaw, rawRequest } from "../harness/index.js";
import { gate, serveApp } from "../harness/support.js";
import {
  type Ask,
  AUTHORIZED,
  alike,
  FORM,
  injected,
  outcomeOf,
  post,
  type Scene,
  twins,
  urlOf,
} from "./twins.js";

type Sent = ReturnType<typeof post>;

const BODIES: Sent[] = [
  post("/notes", "text/plain", "AB"),
  post("/books", "application/json", '{"title":"AB"}'),
  post("/login", FORM, "user=AB"),
  post("/uploads", "application/octet-stream", "AB"),
];

/** Sends the first byte with the head, and the rest after any verifier has finished. */
function inTwoPieces({ url, headers, body }: Sent, isChunked = false): Ask {
  return async (app) => {
    const bytes = Buffer.from(body);
    const frame = isChunked ? chunk : (piece: Buffer) => piece;
    const framing = isChunked
      ? { "transfer-encoding": "chunked" }
      : { "content-length": `${bytes.length}` };
    const all = { ...AUTHORIZED, ...headers, ...framing };
    const call = openRaw(await urlOf(app), `POST ${url}`, all, frame(bytes.subarray(0, 1)));
    await sleep(10);
    call.socket.write(Buffer.concat([frame(bytes.subarray(1)), frame(Buffer.alloc(0))]));
    const { status, text } = await call.response;
    return { status, text };
  };
}

const WAYS: Record<string, (sent: Sent) => Ask> = {
  injected,
  "in two pieces": inTwoPieces,
  "in two chunks": (sent) => inTwoPieces(sent, true),
};

/** Not an async hook, after which a stream that flows would lose data on any route. */
const preParsing = (hook: (payload: Readable, request: FastifyRequest) => unknown): Scene => ({
  prepare: (app) =>
    app.addHook("preParsing", (request, _, payload, done) => {
      const result = hook(payload, request);
      const goOn = (next: unknown): void => done(null, next instanceof Readable ? next : payload);
      if (result instanceof Promise) void result.then(goOn);
      else goOn(result);
    }),
});

function gunzip(payload: Readable, { headers }: FastifyRequest): Readable {
  const receivedEncodedLength = Number(headers["content-length"] ?? 0);
  return Object.assign(payload.pipe(createGunzip()), { receivedEncodedLength });
}

const GZIP = { "content-encoding": "gzip" };
const zipped = ({ url, headers, body }: Sent): Sent =>
  post(url, headers["content-type"], gzipSync(body), GZIP);

describe.each(Object.entries(WAYS))("a body sent %s", (_, send) => {
  test.each<[string, (payload: Readable) => unknown]>([
    ["pipes it on", (payload) => payload.pipe(new PassThrough())],
    ["pipes it on as text", (payload) => payload.pipe(new PassThrough({ encoding: "utf8" }))],
    ["listens to it", (payload) => payload.on("data", () => {})],
    ["pipes it aside", (payload) => void payload.pipe(new PassThrough().resume())],
    ["pauses it", (payload) => payload.pause()],
    ["reads it and gives it back", async (payload) => Readable.from([await buffer(payload)])],
  ])("arrives whole when a hook %s", async (_, hook) => {
    const both = await twins(preParsing(hook));
    for (const sent of BODIES) expect((await alike(both, send(sent))).received).toEqual(["AB"]);
  });

  test("arrives whole when a hook inflates it", async () => {
    const both = await twins(preParsing(gunzip));
    for (const sent of BODIES) {
      expect((await alike(both, send(zipped(sent)))).received).toEqual(["AB"]);
    }
  });

  test("is a 400 when a hook cannot inflate it", async () => {
    const both = await twins(preParsing(gunzip));
    for (const { url, headers } of BODIES) {
      const ask = send(post(url, headers["content-type"], "this is not gzip", GZIP));
      const { status, text } = await outcomeOf(both.ours, ask);
      expect([status, text]).toEqual([400, '["body: is not valid data in its Content-Encoding"]']);
      if (url !== "/uploads") expect((await outcomeOf(both.plain, ask)).status).toBe(400);
    }
  });

  test("has the status of the error of a hook's stream", async () => {
    const tooBig = Object.assign(new Error("over your quota"), { statusCode: 413 });
    const refusing = () => new Transform({ transform: (_, __, done) => done(tooBig) });
    const both = await twins(preParsing((payload) => payload.pipe(refusing())));
    for (const sent of BODIES.slice(0, 3)) {
      const { status, text } = await alike(both, send(sent), "own words");
      expect([status, text]).toEqual([413, '["body: over your quota"]']);
    }
  });

  test("is with fastify-raw-body before any later hook, verifier or handler", async () => {
    const seen: unknown[] = [];
    const both = await twins({
      async prepare(app, { notes }) {
        await app.register(rawBody);
        app.addHook("preHandler", async (request) => void notes.push(request.rawBody));
      },
      verify: (request) => seen.push(request.rawBody),
    });
    for (const sent of BODIES.slice(0, 3)) {
      expect(await alike(both, send(sent))).toMatchObject({ received: ["AB"], notes: [sent.body] });
      expect(seen.splice(0)).toEqual([sent.body, sent.body]);
    }
    const upload = await outcomeOf(both.ours, send(BODIES[3] as Sent));
    expect([upload.received, seen]).toEqual([["AB"], [undefined]]);
  });
});

test("a hook's gunzip need not say how much it has read", async () => {
  const both = await twins(preParsing((payload) => payload.pipe(createGunzip())));
  const sent = zipped(post("/notes", "text/plain", "AB"));
  expect((await alike(both, inTwoPieces(sent, true))).received).toEqual(["AB"]);
});

test("a body of which a hook took a part is a 400", async () => {
  const takeOne = (payload: Readable) =>
    new Promise<void>((resolve) => payload.once("readable", () => resolve(void payload.read(1))));
  const both = await twins(preParsing(takeOne));
  const outcome = await alike(both, inTwoPieces(post("/notes", "text/plain", "AB")), "own words");
  expect(outcome).toMatchObject({ status: 400, received: [] });
  const upload = inTwoPieces(post("/uploads", "application/octet-stream", "AB"));
  expect(await outcomeOf(both.ours, upload)).toMatchObject({ status: 400, received: [] });
});

test("a body that a hook took whole is a 500, where a plain route would wait for ever", async () => {
  const { ours } = await twins(preParsing(async (payload) => void (await buffer(payload))));
  for (const sent of BODIES) {
    expect(await outcomeOf(ours, injected(sent))).toMatchObject({ status: 500, received: [] });
  }
});

test("past the limit of fastify-raw-body, the endpoint's own limit decides", async () => {
  const note = e.endpoint(
    e.post(e.path("a"), e.text({ maxBytes: 300_000 })),
    e.ok(e.json(s.int())),
  );
  const app = Fastify({ bodyLimit: 100 });
  await app.register(rawBody).register(fastifyRoutes(implement(note, (text) => text.length)));
  const url = await serveApp(app);
  const send = (size: number) =>
    rawRequest(url, "POST /a", { "content-type": "text/plain" }, "a".repeat(size));
  expect([(await send(300_000)).json, (await send(300_001)).status]).toEqual([300_000, 413]);
});

test("a body in a thousand chunks keeps its order", async () => {
  const pieces = Array.from({ length: 1000 }, (_, at) => `${at},`);
  const headers = { ...AUTHORIZED, "content-type": "text/plain", "transfer-encoding": "chunked" };
  const body = Buffer.concat([...pieces, ""].map(chunk));
  const { app } = (await twins({})).ours;
  const answer = await rawRequest(await urlOf(app), "POST /notes", headers, body);
  expect(answer.text).toBe(pieces.join(""));
});

test("a call ends when its peer leaves in the middle of a body that a hook pipes", async () => {
  const [started, ended] = [gate(), gate<number>()];
  const watching = middleware(async (_, next) => {
    started.open();
    const reply = await next();
    ended.open(reply.status);
    return reply;
  });
  const note = e.endpoint(e.post(e.path("a"), e.text()), e.noContent());
  const app = Fastify().addHook("preParsing", async (_, __, body) => body.pipe(new PassThrough()));
  await app.register(fastifyRoutes(implement(note, { middleware: [watching] }, () => {})));
  const headers = { "content-type": "text/plain", "content-length": "2" };
  const call = openRaw(await serveApp(app), "POST /a", headers, "A");
  await started.opened;
  call.socket.destroy();
  expect(await ended.opened).toBe(400);
});

test("a connection serves on after a hook has refused a body that was held back", async () => {
  const { app } = (
    await twins({
      ...preParsing((payload) => payload.pipe(new PassThrough())),
      route: () => ({ preHandler: async (_, reply) => reply.code(403).send("no") }),
    })
  ).ours;
  const headers = { "content-type": "text/plain", connection: "keep-alive" };
  const call = openRaw(await urlOf(app), "POST /notes", headers, "a".repeat(500_000));
  call.socket.write("GET /nowhere HTTP/1.1\r\nhost: a\r\nconnection: close\r\n\r\n");
  expect((await call.response).text).toContain("HTTP/1.1 404");
});

describe("a Content-Type that Fastify would refuse", () => {
  const scene: Scene = {
    route: (_, { notes }) => ({
      preHandler: async ({ headers, mediaType }) =>
        void notes.push(headers["content-type"], mediaType),
    }),
  };

  test.each(["application/json; utf-8", "application/json;charset", "Application/JSON; a=b=c"])(
    "%s is read, and hooks see it as it came",
    async (type) => {
      const both = await twins(scene);
      const ask = injected(post("/books", type, '{"title":"AB"}'));
      expect((await outcomeOf(both.plain, ask)).status).toBe(415);
      const notes = [type, "application/json"];
      expect(await outcomeOf(both.ours, ask)).toMatchObject({ received: ["AB"], notes });
    },
  );

  test.each(["json", "a/b/c", "", "text /plain"])("%j is a 415 that quotes it", async (type) => {
    const { ours } = await twins(scene);
    const { status, text } = await outcomeOf(ours, injected(post("/books", type, "{}")));
    expect([status, JSON.parse(text)]).toEqual([415, [expect.stringContaining(`got "${type}"`)]]);
  });
});
