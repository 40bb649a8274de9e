import { PassThrough, Readable, Transform } from "node:stream";
import { buffer } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import compress from "@fastify/compress";
import * as e from "endpoints-ts";
import * as s from "endpoints-ts/schema";
import { implement, type SignedRequest } from "endpoints-ts/server";
import { type FastifyRoutesOptions, fastifyRoutes } from "endpoints-ts/server/fastify";
import { keepRawBody, nodeListener } from "endpoints-ts/server/node";
import { webHandler } from "endpoints-ts/server/web";
import express, { type RequestHandler } from "express";
import Fastify, { type FastifyInstance } from "fastify";
import rawBody from "fastify-raw-body";
import { describe, expect, expectTypeOf, test } from "vitest";
import { chunk, collect, hosts, openRaw, type RawHeaders, rawRequest } from "../harness/index.js";
import { duringTest, serveApp, serveListener } from "../harness/support.js";

const auth = e.signatureAuth("hook", { header: "X-Signature" });
const said = e.ok(e.text());
const api = e.group(
  { auth },
  {
    event: e.endpoint(
      e.post(e.path("event"), e.json(s.object({ amount: s.number(), at: s.dateTime() }))),
      said,
    ),
    roomy: e.endpoint(e.post(e.path("roomy"), e.text({ maxBytes: 400_000 })), said),
    lines: e.endpoint(e.post(e.path("lines"), e.jsonLines(s.int())), said),
    ping: e.endpoint(e.get(e.path("ping")), said),
  },
);

/** Its verifier accepts the signature "good", after a while, and keeps the bytes that it got. */
function receiver() {
  const seen: Buffer[] = [];
  const service = implement(
    api,
    {
      limits: { body: 1000 },
      verifiers: {
        async hook(request) {
          expectTypeOf(request).toEqualTypeOf<SignedRequest>();
          seen.push(Buffer.from(request.body));
          // What a verifier does to its bytes does not reach the handler.
          request.body.fill(0);
          await new Promise(setImmediate);
          return request.signature === "good" && request.header("X-Signature");
        },
      },
    },
    {
      event: ({ amount, at }, { principal }) => `${amount} in ${at.getUTCFullYear()}, ${principal}`,
      roomy: (text) => `${text.length}`,
      lines: async (lines) => `${await collect(lines)}`,
      ping: () => "pong",
    },
  );
  return { service, seen };
}

// No parser would print these bytes again.
const BODY = Buffer.from(
  '\ufeff{ "amount" : 1.50,\r\n"at":"2031-01-09T10:00:00Z", "\\u00e9":"é" }\n',
);
const ANSWER = "1.5 in 2031, good";
const GOOD = { "content-type": "application/json", "x-signature": "good" };
const CHUNKED = { "transfer-encoding": "chunked" };
const TEXT = { ...GOOD, "content-type": "text/plain" };
const chunks = (...all: (string | Uint8Array)[]) => Buffer.concat([...all, ""].map(chunk));
const post = (url: string, headers: RawHeaders, body: string | Uint8Array) =>
  rawRequest(url, "POST /event", { ...GOOD, ...headers }, body);

describe.each(hosts)("a signature on $name", (host) => {
  async function start() {
    const { service, seen } = receiver();
    return { ...(await duringTest(host.start(service))), seen };
  }

  test("the verifier gets the bytes, and the handler the value", async () => {
    const { url, seen } = await start();
    const zipped = gzipSync(BODY);
    expect((await post(url, {}, BODY)).text).toBe(ANSWER);
    expect((await post(url, CHUNKED, chunks(BODY.subarray(0, 2), BODY.subarray(2)))).text).toBe(
      ANSWER,
    );
    expect((await post(url, { "content-encoding": "gzip" }, zipped)).text).toBe(ANSWER);
    expect((await rawRequest(url, "GET /ping", GOOD)).text).toBe("pong");
    const lines = { ...GOOD, "content-type": "application/x-ndjson" };
    expect((await rawRequest(url, "POST /lines", lines, "1\n2\n")).text).toBe("1,2");
    expect(seen).toEqual([BODY, BODY, zipped, Buffer.of(), Buffer.from("1\n2\n")]);
  });

  test("a bad one has the same 401 whatever is wrong with the body", async () => {
    const { url } = await start();
    const bad = { "x-signature": "bad" };
    const answers = await Promise.all([
      post(url, bad, BODY),
      post(url, bad, '{"amount":"x"}'),
      post(url, bad, "{"),
      post(url, { ...bad, "content-type": "text/csv" }, "a"),
      post(url, { ...bad, "content-encoding": "gzip" }, "not gzip"),
    ]);
    for (const { status, json } of answers) {
      expect([status, json]).toEqual([
        401,
        ['the credentials were not accepted: expected a signature in the header "X-Signature"'],
      ]);
    }
    expect((await post(url, {}, '{"amount":"x"}')).status).toBe(400);
  });

  test("without one, the 401 does not wait for the body", async () => {
    const { url, seen } = await start();
    const call = openRaw(url, "POST /event", { "content-length": "500" });
    await expect.poll(() => call.received()?.status, { timeout: 10_000 }).toBe(401);
    expect(seen).toEqual([]);
  });

  test("a body over its limit is 413, and no verifier sees it", async () => {
    const { url, seen } = await start();
    const long = " ".repeat(1001);
    expect((await post(url, {}, long)).text).toContain("limits.body");
    expect((await post(url, CHUNKED, chunks(long))).status).toBe(413);
    expect(seen).toEqual([]);
    expect((await rawRequest(url, "POST /roomy", TEXT, long)).text).toBe("1001");
  });
});

describe("under Fastify's hooks", () => {
  type SetUp = (app: FastifyInstance) => unknown;
  async function start(setUp: SetUp, options?: FastifyRoutesOptions) {
    const { service, seen } = receiver();
    const app = Fastify();
    await setUp(app);
    await app.register(fastifyRoutes(service, options));
    return { url: await serveApp(app), seen };
  }
  const replacing =
    (change: (payload: Readable) => Readable | Promise<Readable>): SetUp =>
    (app) =>
      app.addHook("preParsing", async (_request, _reply, payload) => change(payload));
  const piped = replacing((payload) => payload.pipe(new PassThrough()));

  test.each<[string, SetUp, FastifyRoutesOptions?]>([
    ["fastify-raw-body", (app) => app.register(rawBody, { runFirst: true })],
    ["parseBody", () => {}, { parseBody: true }],
    ["a hook that pipes", piped],
    ["a hook that pipes, with parseBody", piped, { parseBody: true }],
    [
      "a hook that reads it all and gives a copy",
      replacing(async (payload) => Readable.from([await buffer(payload)])),
    ],
    [
      "a hook that gives another body and reads none",
      replacing(() => Readable.from([BODY.toString().trim()])),
    ],
    [
      "a hook that rewrites it",
      replacing((payload) =>
        payload.pipe(
          new Transform({
            transform: (bytes, _, done) => done(null, `${bytes}`.replaceAll(" ", "")),
          }),
        ),
      ),
    ],
  ])("the verifier gets the bytes that came, with %s", async (_, setUp, options) => {
    const { url, seen } = await start(setUp, options);
    expect((await post(url, {}, BODY)).text).toBe(ANSWER);
    expect(seen).toEqual([BODY]);
  });

  test("and with @fastify/compress, which inflates them", async () => {
    const { url, seen } = await start((app) => app.register(compress));
    const gzip = { "content-encoding": "gzip" };
    expect((await post(url, gzip, gzipSync(BODY))).text).toBe(ANSWER);
    expect(seen).toEqual([gzipSync(BODY)]);
    expect((await post(url, { ...gzip, "x-signature": "bad" }, "not gzip")).status).toBe(401);
  });

  test("a body that fills a hook's buffers arrives, up to its limit", async () => {
    const { url } = await start(piped);
    const send = (size: number) =>
      rawRequest(url, "POST /roomy", { ...TEXT, ...CHUNKED }, chunks("x".repeat(size)));
    expect((await send(400_000)).text).toBe("400000");
    expect((await send(400_001)).status).toBe(413);
  });
});

describe("after Express's parsers", () => {
  async function start(parser: RequestHandler) {
    const { service, seen } = receiver();
    const logged: string[] = [];
    const listener = nodeListener(service, { log: (error) => logged.push(String(error)) });
    return { url: await serveListener(express().use(parser, listener)), seen, logged };
  }

  test.each([
    ["json() with keepRawBody", express.json({ verify: keepRawBody }), BODY],
    ["raw()", express.raw({ type: "*/*" }), BODY],
    ["text(), where it has lost nothing", express.text({ type: "*/*" }), BODY.subarray(3)],
    ["a parser of other types", express.urlencoded(), BODY],
  ])("the verifier gets the bytes from %s", async (_, parser, body) => {
    const { url, seen } = await start(parser);
    expect((await post(url, {}, body)).text).toBe(ANSWER);
    expect(seen).toEqual([body]);
  });

  test.each([
    ["json()", express.json(), {}, BODY, "verify: keepRawBody"],
    ["text() that dropped a mark", express.text({ type: "*/*" }), {}, BODY, "verify: keepRawBody"],
    [
      "raw() that inflated",
      express.raw({ type: "*/*" }),
      { "content-encoding": "gzip" },
      gzipSync(BODY),
      "Mount nodeListener before",
    ],
  ])(
    "after %s they are gone, and the log has the remedy",
    async (_, parser, headers, body, remedy) => {
      const { url, seen, logged } = await start(parser);
      expect((await post(url, headers, body)).status).toBe(500);
      expect([seen, logged]).toEqual([[], [expect.stringContaining(remedy)]]);
    },
  );
});

test("a Request that middleware has read is a logged 500, and its remedy works", async () => {
  const logged: unknown[] = [];
  const handle = webHandler(receiver().service, { log: (error) => logged.push(error) });
  const request = () =>
    new Request("http://host/event", { method: "POST", headers: GOOD, body: BODY });
  const [used, cloned] = [request(), request()];
  await Promise.all([used.text(), cloned.clone().text()]);
  expect((await handle(used)).status).toBe(500);
  expect(String(logged)).toContain("clone()");
  expect(await (await handle(cloned)).text()).toBe(ANSWER);
});
