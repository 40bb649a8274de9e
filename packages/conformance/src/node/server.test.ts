import { once } from "node:events";
import { createServer, type RequestListener, type Server } from "node:http";
import { createServer as createHttp2Server } from "node:http2";
import type { AddressInfo } from "node:net";
import compression from "compression";
import * as e from "endpoints-ts";
import { undiciTransport } from "endpoints-ts/client/undici";
import { implement } from "endpoints-ts/server";
import { nodeContext, nodeListener } from "endpoints-ts/server/node";
import express, { type Request } from "express";
import { H2CClient } from "undici";
import { describe, expect, onTestFinished, test } from "vitest";
import { WebSocketServer } from "ws";
import { collect, failureOf, listenNode, rawRequest } from "../harness/index.js";
import { notesService } from "../harness/notes.js";
import { duringTest, fired, gate } from "../harness/support.js";
import { tour } from "../harness/tour.js";
import { clientOf, echo, HANDSHAKE, nextOf, peer, talk } from "../sockets/fixture.js";

test("every kind of endpoint works on HTTP/2", async () => {
  const server = createHttp2Server(nodeListener(notesService(), { log: () => {} }));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const dispatcher = new H2CClient(baseUrl);
  onTestFinished(async () => {
    await dispatcher.destroy();
    server.close();
  });
  await tour({ baseUrl, transport: undiciTransport({ dispatcher }) });
});

describe("sockets", () => {
  async function serve(appFor: (server: Server) => RequestListener): Promise<string> {
    const server = createServer();
    return (await duringTest(listenNode(server.on("request", appFor(server))))).url;
  }
  const saying = (word: string) => implement(talk, () => (socket) => socket.send(word));
  const echoing = implement(talk, () => echo);

  test("are refused at mount without the server", () => {
    const remedy = /is a WebSocket.*createServer, as \{ server \}/;
    expect(() => nodeListener(echoing)).toThrow(remedy);
    expect(() => nodeListener(echoing, { server: express() as never })).toThrow(remedy);
  });

  test("carry messages both ways, and the signal fires when the peer leaves", async () => {
    const told = gate<unknown>();
    const service = implement(talk, ({ signal }) => {
      void fired(signal).then(told.open);
      return echo;
    });
    const socket = await clientOf(
      talk,
      await serve((server) => nodeListener(service, { server })),
    )();
    await socket.send("hello");
    expect(await nextOf(socket)).toBe("hello");
    socket.close();
    expect(await told.opened).toMatchObject({ name: "AbortError" });
  });

  test("a handshake passes through Express's middleware, which may refuse it", async () => {
    const service = implement(talk, (context) => {
      const { org } = nodeContext<Request<{ org: string }>>(context).request.params;
      return (socket) => socket.send(org);
    });
    const url = await serve((server) =>
      express()
        .use(compression(), express.json())
        .use("/closed", (_, response) => void response.status(403).json(["not today"]))
        .use("/:org", nodeListener(service, { server })),
    );
    expect(await collect(await clientOf(talk, `${url}/acme`)())).toEqual(["acme"]);
    expect((await failureOf(clientOf(talk, `${url}/closed`)())).status).toBe(403);
    expect((await rawRequest(url, "GET /acme/other", HANDSHAKE)).status).toBe(404);
    expect((await rawRequest(url, "GET /acme/talk")).status).toBe(426);
  });

  test("only the server's own origin and the listed ones may connect", async () => {
    const sockets = { origins: ["https://app.example"] };
    const url = await serve((server) => nodeListener(echoing, { server, sockets }));
    for (const origin of [url, "https://app.example"]) await peer(`${url}/talk`, { origin });
    const foreign = { ...HANDSHAKE, origin: "https://other.example" };
    expect((await rawRequest(url, "GET /talk", foreign)).status).toBe(403);
  });

  test("two services and another library share a server", async () => {
    const url = await serve((server) => {
      const app = express()
        .use("/a", nodeListener(saying("one"), { server }))
        .use(nodeListener(saying("two"), { server, basePath: "/b" }));
      new WebSocketServer({ server, path: "/theirs" }).on("connection", (ws) =>
        ws.close(4000, "theirs"),
      );
      return app;
    });
    expect(await collect(await clientOf(talk, `${url}/a`)())).toEqual(["one"]);
    expect(await collect(await clientOf(talk, `${url}/b`)())).toEqual(["two"]);
    expect(await (await peer(`${url}/theirs`)).closed).toEqual([4000, "theirs"]);
  });

  test("a request that offers another upgrade is served as ever", async () => {
    const size = e.endpoint(e.post(e.path("size"), e.text()), e.ok(e.text()));
    const service = implement(
      { talk, size },
      { talk: () => echo, size: (text) => `${text.length}` },
    );
    const url = await serve((server) => nodeListener(service, { server }));
    const headers = { connection: "Upgrade, close", upgrade: "h2c", "content-type": "text/plain" };
    expect((await rawRequest(url, "POST /size", headers, "hello")).text).toBe("5");
  });

  test("close() says that the server is going away, and lets it close", async () => {
    const server = createServer();
    const listener = nodeListener(echoing, { server });
    const { url } = await listenNode(server.on("request", listener));
    const { closed } = await peer(`${url}/talk`);
    listener.close();
    await once(server.close(), "close");
    expect(await closed).toEqual([1001, "the server is closing"]);
  });
});
