// What a back end's tests do, with each peer that the library loads on first use.
import { assets, endpoint, get, path, text, webSocket } from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import { webSockets } from "endpoints-ts/client/socket";
import { undiciTransport } from "endpoints-ts/client/undici";
import { openApi } from "endpoints-ts/openapi";
import { webDocs } from "endpoints-ts/openapi/docs";
import { implement } from "endpoints-ts/server";
import { serveAssets } from "endpoints-ts/server/assets";
import { fastifyRoutes } from "endpoints-ts/server/fastify";
import { inProcessFetch } from "endpoints-ts/server/web";
import { assertLaws, mockService } from "endpoints-ts/testkit";
import Fastify from "fastify";
import { api, emma } from "./api";

const all = {
  ...api,
  files: assets(path("files")),
  greet: endpoint(get(path("greet")), webSocket({ fromClient: text(), fromServer: text() })),
};

const service = implement(all, {
  show: () => emma,
  add: (book) => book,
  files: serveAssets(__dirname),
  greet: () => (socket) => socket.send("hello"),
});

test.each([
  ["fetch", undefined],
  ["undici", undiciTransport()],
])("Fastify serves a client on %s", async (_, transport) => {
  const app = Fastify({ forceCloseConnections: true }).register(fastifyRoutes(service));
  const baseUrl = await app.listen({ host: "127.0.0.1", port: 0 });
  try {
    const client = createClient(all, { baseUrl, transport, sockets: webSockets() });
    expect(await client.add(emma)).toEqual(emma);
    expect((await client.files("api.ts")).status).toBe(200);
    const messages: string[] = [];
    for await (const message of await client.greet()) messages.push(message);
    expect(messages).toEqual(["hello"]);
  } finally {
    await app.close();
  }
});

test("a mock answers in-process, and the API obeys the laws", async () => {
  const client = createClient(api, { baseUrl: "", fetch: inProcessFetch(mockService(api)) });
  expect((await client.show(1)).addedAt).toBeInstanceOf(Date);
  await assertLaws(api, { runs: 5 });
});

test("the docs page finds its files", async () => {
  const docs = webDocs(openApi(api, { info: { title: "Shelf", version: "1" } }));
  expect((await docs(new Request("http://127.0.0.1/"))).status).toBe(200);
});
