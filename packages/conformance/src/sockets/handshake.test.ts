import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import { webSockets } from "endpoints-ts/client/socket";
import * as s from "endpoints-ts/schema";
import { implement } from "endpoints-ts/server";
import { fastifyRoutes } from "endpoints-ts/server/fastify";
import * as t from "io-ts";
import { expect, test, vi } from "vitest";
import { failureOf, rawRequest } from "../harness/index.js";
import { clientOf, echo, HANDSHAKE, nextOf, peer, run, serve, serveTalk, talk } from "./fixture.js";

const texts = e.webSocket({ fromClient: e.text(), fromServer: e.text() });
const room = e.endpoint(
  e
    .get(e.path("rooms", e.segment("id", s.int())).query({ nick: t.string }))
    .addHeaders({ lang: t.string }),
  e.wheneverFound(texts.addHeaders({ "x-seat": s.int() })),
  { auth: e.bearerAuth("token"), errors: e.problemDetails() },
);
const rooms = implement(
  room,
  { verifiers: { token: (token) => (token === "good" ? "ann" : undefined) } },
  (id, { nick }, { lang }, { principal }) =>
    id === 1
      ? [(socket) => socket.send(`${principal} ${nick} ${lang}`), { "x-seat": 7 }]
      : undefined,
);
const roomClient = (baseUrl: string, token: string) =>
  createClient(room, { baseUrl, sockets: webSockets(), credentials: { token } });

test("the URL, headers and principal reach the handler, and its headers the caller", async () => {
  const { url } = await serve(rooms);
  const found = await roomClient(url, "good")(1, { nick: "é &" }, { lang: "fr" });
  expect(found?.[1]).toEqual({ "x-seat": 7 });
  expect(found && (await nextOf(found[0]))).toBe("ann é & fr");
});

test("another declared response is a value, and a refusal is a ClientError", async () => {
  const { url } = await serve(rooms);
  expect(await roomClient(url, "good")(2, { nick: "a" }, { lang: "fr" })).toBeUndefined();
  const error = await failureOf(roomClient(url, "bad")(1, { nick: "a" }, { lang: "fr" }));
  expect(error).toMatchObject({ kind: "status", status: 401 });
  expect(error.messages[0]).toContain("not accepted");
});

test("a bad request is refused before the upgrade, in the API's format", async () => {
  const { url } = await serve(rooms);
  const refused = await rawRequest(url, "GET /rooms/x", {
    ...HANDSHAKE,
    authorization: "Bearer good",
  });
  expect(refused.status).toBe(400);
  expect(refused.headers["content-type"]).toContain("application/problem+json");
  expect(refused.text).toMatch(/id.*nick.*lang/);
});

test.each([
  ["GET", {}, "expected a WebSocket handshake"],
  ["GET", { ...HANDSHAKE, "sec-websocket-version": "8" }, "expected 13"],
  ["GET", { ...HANDSHAKE, "sec-websocket-key": "short" }, "Base64"],
  ["HEAD", {}, ""],
])("%s with %j is a 426", async (method, headers, message) => {
  const session = vi.fn(echo);
  const { url } = await serveTalk(session);
  const refused = await rawRequest(url, `${method} /talk`, headers);
  expect([refused.status, refused.headers.upgrade]).toEqual([426, "websocket"]);
  expect(refused.text).toContain(message);
  expect(session).not.toHaveBeenCalled();
});

test.each([
  "http://other.example",
  "null",
  "http://127.0.0.1:1",
  "https://app.example.other.example",
  "http://app.example",
])("a page of %s is refused, and the handler does not run", async (origin) => {
  const handler = vi.fn(() => echo<string>);
  const { url } = await serve(implement(talk, handler), {
    sockets: { origins: ["https://app.example"] },
  });
  const refused = await rawRequest(url, "GET /talk", { ...HANDSHAKE, origin });
  expect(refused.status).toBe(403);
  expect(refused.json).toEqual([expect.stringContaining("sockets.origins")]);
  expect(handler).not.toHaveBeenCalled();
});

test("only the server's own origin passes by default, and others once they are allowed", async () => {
  const origin = "https://app.example";
  const closed = await serveTalk(echo);
  await peer(`${closed.url}/talk`, { origin: closed.url });
  await expect(peer(`${closed.url}/talk`, { origin })).rejects.toThrow("403");
  for (const origins of [[origin], (given: string) => given === origin]) {
    const { url } = await serveTalk(echo, { sockets: { origins } });
    await peer(`${url}/talk`, { origin });
  }
});

test("settings that cannot work are refused at mount", async () => {
  await expect(serveTalk(echo, { sockets: { origins: ["*"] } })).rejects.toThrow('has "*"');
  await expect(serveTalk(echo, { sockets: { buffer: 0 } })).rejects.toThrow("sockets.buffer");
});

test("Fastify's hooks run first: they can refuse, and their headers are on the 101", async () => {
  const { url } = await run((app) => {
    app.addHook("onRequest", async (request, reply) => {
      if (request.headers["x-block"]) return reply.code(429).send(["slow down"]);
      reply.header("x-hook", "ran");
    });
    return app.register(fastifyRoutes(implement(talk, () => echo)));
  });
  let seen: string | undefined;
  const call = clientOf(talk, url, {
    interceptors: [
      async (request, next) => {
        const response = await next(request);
        seen = response.header("x-hook");
        return { ...response };
      },
    ],
  });
  (await call()).close();
  expect(seen).toBe("ran");
  const error = await failureOf(call({ headers: { "x-block": "1" } }));
  expect(error).toMatchObject({ status: 429, messages: ["slow down"] });
});

test("a call without the sockets option says what to add", async () => {
  const { url } = await serveTalk(echo);
  const error = await failureOf(createClient(talk, { baseUrl: url })());
  expect(error.kind).toBe("request");
  expect(error.message).toContain("sockets: webSockets() from endpoints-ts/client/socket");
});

test("a slow handshake times out and fires the signal; a dead server is a network error", async () => {
  let signal: AbortSignal | undefined;
  const server = await serve(
    implement(talk, (context) => {
      signal = context.signal;
      return new Promise<never>(() => {});
    }),
  );
  const call = clientOf(talk, server.url);
  expect((await failureOf(call({ timeout: 500 }))).kind).toBe("timeout");
  await vi.waitFor(() => expect(signal?.aborted).toBe(true));
  await server.close();
  expect((await failureOf(call())).kind).toBe("network");
});

test("messages that a socket cannot carry, and two sockets, are refused by name", () => {
  const get = e.get(e.path("x"));
  const lines = e.webSocket({ fromClient: e.jsonLines(t.string), fromServer: e.text() });
  const never = (): never => expect.unreachable();
  expect(() => implement({ a: e.endpoint(get, lines) }, { a: never })).toThrow(
    /a has a socket message/,
  );
  expect(() => implement({ b: e.endpoint(get, texts.orElse(texts)) }, { b: never })).toThrow(
    /b has two/,
  );
});
