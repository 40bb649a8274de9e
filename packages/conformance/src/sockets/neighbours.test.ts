import websocket from "@fastify/websocket";
import * as e from "endpoints-ts";
import { implement } from "endpoints-ts/server";
import { fastifyRoutes } from "endpoints-ts/server/fastify";
import type { FastifyInstance } from "fastify";
import { expect, test } from "vitest";
import { collect, rawRequest } from "../harness/index.js";
import { clientOf, echo, HANDSHAKE, peer, run, serve, talk } from "./fixture.js";

const saying = (word: string) =>
  fastifyRoutes(implement(talk, () => (socket) => socket.send(word)));
const heard = async (url: string) => collect(await clientOf(talk, url)());

test("two services on one app each have their sockets", async () => {
  const { url } = await run(async (app) => {
    await app.register(saying("one"), { prefix: "/a" });
    await app.register(saying("two"), { prefix: "/b/:tenant" });
  });
  expect([await heard(`${url}/a`), await heard(`${url}/b/x`)]).toEqual([["one"], ["two"]]);
});

const theirs = async (app: FastifyInstance) => {
  await app.register(websocket);
  app.get("/theirs", { websocket: true }, (ws) => ws.close(4000, "theirs"));
};
const ours = async (app: FastifyInstance) =>
  void (await app.register(saying("ours"), { prefix: "/v1" }));
const scoped = async (app: FastifyInstance) => void (await app.register(theirs));

test.each([
  ["before", [theirs, ours]],
  ["after", [ours, theirs]],
  ["in a scope of its own", [scoped, ours]],
])("@fastify/websocket, registered %s, keeps its routes", async (_, steps) => {
  const { url, logged } = await run(async (app) => {
    for (const step of steps) await step(app);
  });
  expect(await heard(`${url}/v1`)).toEqual(["ours"]);
  expect(await (await peer(`${url}/theirs`)).closed).toEqual([4000, "theirs"]);
  const foreign = { ...HANDSHAKE, origin: "http://other.example" };
  expect((await rawRequest(url, "GET /v1/talk", foreign)).status).toBe(403);
  expect(logged).toEqual([]);
});

const api = {
  talk,
  size: e.endpoint(e.post(e.path("size"), e.text()), e.ok(e.text())),
  hello: e.endpoint(e.get(e.path("hello")), e.ok(e.text())),
};
const service = implement(api, {
  talk: () => echo,
  size: (text) => `${text.length}`,
  hello: () => "hi",
});

test.each([5, 500_000])("a POST of %i bytes that offers h2c is served as ever", async (size) => {
  const { url } = await serve(service);
  const headers = { connection: "Upgrade, close", upgrade: "h2c", "content-type": "text/plain" };
  const answer = await rawRequest(url, "POST /size", headers, "x".repeat(size));
  expect([answer.status, answer.text]).toEqual([200, `${size}`]);
});

test("a handshake for any other path gets that path's plain answer", async () => {
  const { url } = await serve(service);
  expect((await rawRequest(url, "GET /hello", HANDSHAKE)).text).toBe("hi");
  expect((await rawRequest(url, "GET /nowhere", HANDSHAKE)).status).toBe(404);
  expect((await rawRequest(url, "GET /size", HANDSHAKE)).status).toBe(405);
});

test("a service with no socket leaves upgrades alone", async () => {
  const { app } = await serve(implement(api.hello, () => "hi"));
  expect(app.server.listenerCount("upgrade")).toBe(0);
});
