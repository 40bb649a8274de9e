import { once } from "node:events";
import { Agent, request } from "node:https";
import { text } from "node:stream/consumers";
import * as e from "endpoints-ts";
import { webSockets } from "endpoints-ts/client/socket";
import { implement } from "endpoints-ts/server";
import { fastifyRoutes } from "endpoints-ts/server/fastify";
import Fastify, { type FastifyInstance } from "fastify";
import { generate } from "selfsigned";
import { expect, onTestFinished, test } from "vitest";
import { failureOf } from "../harness/index.js";
import { clientOf, echo, nextOf, talk } from "./fixture.js";

const api = { talk, back: e.endpoint(e.post(e.path("back"), e.text()), e.ok(e.text())) };
const service = implement(api, { talk: () => echo, back: (body) => body });

test.each([false, true])(
  "sockets and declined upgrades work over TLS (HTTP/2: %s)",
  async (http2) => {
    const { private: key, cert } = await generate([{ name: "commonName", value: "127.0.0.1" }], {
      keyType: "ec",
      algorithm: "sha256",
      extensions: [{ name: "subjectAltName", altNames: [{ type: 7, ip: "127.0.0.1" }] }],
    });
    const app: FastifyInstance = Fastify({
      http2,
      https: { key, cert, allowHTTP1: true },
    } as object);
    const agent = new Agent({ ca: cert, keepAlive: true, maxSockets: 1 });
    onTestFinished(async () => {
      agent.destroy();
      await app.close();
    });
    await app.register(fastifyRoutes(service));
    const url = await app.listen({ host: "127.0.0.1", port: 0 });

    const call = clientOf(talk, url, { sockets: webSockets({ ws: { ca: cert } }) });
    const socket = await call({ headers: { origin: url } });
    await socket.send("hello");
    expect(await nextOf(socket)).toBe("hello");
    const plainPage = { origin: url.replace("https", "http") };
    expect((await failureOf(call({ headers: plainPage }))).status).toBe(403);

    const headers = { connection: "Upgrade", upgrade: "h2c", "content-type": "text/plain" };
    for (const body of ["first", "on the same connection"]) {
      const sent = request(`${url}/back`, { method: "POST", agent, headers }).end(body);
      const [response] = await once(sent, "response");
      expect([await text(response), sent.reusedSocket]).toEqual([body, body !== "first"]);
    }
  },
);
