import { createClient } from "@endpoints-ts/client";
import { webSockets } from "@endpoints-ts/client/socket";
import type { Socket } from "@endpoints-ts/core";
import { implement } from "@endpoints-ts/server";
import { fastifyRoutes } from "@endpoints-ts/server/fastify";
import Fastify from "fastify";
import { expect, onTestFinished, test } from "vitest";
import { chat } from "../testing/every-kind.js";
import { temporaryProject } from "../testing/run.js";
import { type Call, generated, settled } from "../testing/twins.js";

const project = temporaryProject();

test("a socket carries the same messages and errors as that of createClient", async () => {
  const api = { chat };
  const service = implement(api, {
    chat: (headers) => async (socket) => {
      for await (const { text } of socket) await socket.send(`${text} in ${headers["x-room"]}`);
    },
  });
  const app = Fastify().register(fastifyRoutes(service));
  onTestFinished(() => app.close());
  const baseUrl = await app.listen({ port: 0, host: "127.0.0.1" });
  const { exports } = await generated(project, api);
  const open = (options: object, headers: object) =>
    (exports.chat as Call)(exports.connect({ baseUrl, ...options }), headers);

  async function talk(opening: Promise<unknown>): Promise<unknown[]> {
    const socket = (await opening) as Socket<unknown, unknown>;
    const refusal = await settled(socket.send({ text: "too long" }));
    await socket.send({ text: "hi" });
    const { value } = await socket[Symbol.asyncIterator]().next();
    socket.close();
    return [value, refusal, await socket.closed];
  }
  const options = { baseUrl, sockets: webSockets() };
  const expected = await talk(createClient(api, options).chat({ "x-room": "a" }));
  expect(expected).toMatchObject(["hi in a", { error: { kind: "request" } }, { code: 1000 }]);
  expect(await talk(open(options, { "x-room": "a" }))).toEqual(expected);
  await expect(open({}, { "x-room": "a" })).rejects.toThrow("add sockets: webSockets()");
});
