import { once } from "node:events";
import type { IncomingMessage } from "node:http";
import { connect } from "node:net";
import { bearerAuth, endpoint, noContent, path, put, text } from "@endpoints-ts/core";
import Fastify from "fastify";
import { expect, onTestFinished, test } from "vitest";
import { implement } from "../index.js";
import { fastifyRoutes } from "./index.js";

test("a body that arrives after its refusal is read to the end, and the connection lives on", async () => {
  const api = endpoint(put(path("note"), text()), noContent(), { auth: bearerAuth("token") });
  const app = Fastify();
  await app.register(fastifyRoutes(implement(api, { verifiers: { token: () => 1 } }, () => {})));
  const { port } = new URL(await app.listen({ host: "127.0.0.1", port: 0 }));
  const socket = connect(Number(port), "127.0.0.1");
  onTestFinished(async () => {
    socket.destroy();
    await app.close();
  });
  const arrived = new Promise<IncomingMessage>((resolve) => app.server.once("request", resolve));

  socket.write(
    "PUT /note HTTP/1.1\r\nhost: a\r\ncontent-type: text/plain\r\ncontent-length: 2\r\n\r\n",
  );
  expect(String(await once(socket, "data"))).toContain("401");
  const request = await arrived;
  const closed = new Promise((resolve) => request.once("close", resolve));
  socket.write("hi");
  await closed;
  expect([request.readableEnded, request.socket.destroyed]).toEqual([true, false]);
});
