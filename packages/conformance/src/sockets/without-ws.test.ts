import { once } from "node:events";
import { createServer } from "node:http";
import { endpoint, get, noContent, path, text, webSocket } from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import { webSockets } from "endpoints-ts/client/socket";
import { implement } from "endpoints-ts/server";
import { fastifyRoutes } from "endpoints-ts/server/fastify";
import { nodeListener } from "endpoints-ts/server/node";
import Fastify from "fastify";
import { expect, test, vi } from "vitest";

vi.mock("ws", () => {
  throw new Error("not installed");
});

const talk = endpoint(get(path("talk")), webSocket({ fromClient: text(), fromServer: text() }));

test("only a service with a socket needs ws, and it says what to install", async () => {
  await Fastify().register(fastifyRoutes(implement(endpoint(get(path()), noContent()), () => {})));
  const routes = fastifyRoutes(implement({ talk }, { talk: () => async () => {} }));
  await expect(Fastify().register(routes).ready()).rejects.toThrow(
    "talk is a WebSocket, which needs ws: npm install ws",
  );
});

test("nodeListener says so as an error of its server", async () => {
  const server = createServer();
  nodeListener(implement({ talk }, { talk: () => async () => {} }), { server });
  expect(String(await once(server, "error"))).toContain("npm install ws");
});

test("a client on Node says what to install", async () => {
  const call = createClient(talk, { baseUrl: "/", sockets: webSockets() });
  await expect(call()).rejects.toThrow("npm install ws");
});
