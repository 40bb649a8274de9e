import { createServer } from "node:http";
import { connect } from "node:net";
import { createClient } from "endpoints-ts/client";
import { undiciTransport } from "endpoints-ts/client/undici";
import { fastifyRoutes } from "endpoints-ts/server/fastify";
import Fastify, { type FastifyInstance } from "fastify";
import { generate } from "selfsigned";
import * as undici from "undici";
import { describe, expect, onTestFinished, test } from "vitest";
import { failureOf, fastifyHost, listenNode, transports } from "../harness/index.js";
import { notes, notesService } from "../harness/notes.js";
import { duringTest, serveListener } from "../harness/support.js";
import { tour } from "../harness/tour.js";

function through(dispatcher: undici.Dispatcher) {
  onTestFinished(() => (dispatcher instanceof undici.MockAgent ? undefined : dispatcher.destroy()));
  return undiciTransport({ dispatcher });
}

const notesUrl = async () => (await duringTest(fastifyHost.start(notesService()))).url;

test.each<[string, (url: string) => undici.Dispatcher]>([
  ["a Pool", (url) => new undici.Pool(url, { connections: 2 })],
  ["a BalancedPool", (url) => new undici.BalancedPool([url])],
  [
    "composed interceptors",
    () => new undici.Agent().compose(undici.interceptors.dns(), undici.interceptors.decompress()),
  ],
])("every kind of endpoint works through %s", async (_, make) => {
  const baseUrl = await notesUrl();
  await tour({ baseUrl, transport: through(make(baseUrl)) });
});

test("every kind of endpoint works through a ProxyAgent", async () => {
  const baseUrl = await notesUrl();
  const tunnels: unknown[] = [];
  const proxy = createServer().on("connect", (request, socket) => {
    tunnels.push(request.url);
    const upstream = connect(Number(new URL(baseUrl).port), "127.0.0.1");
    socket.write("HTTP/1.1 200 OK\r\n\r\n");
    socket.on("error", () => {}).on("close", () => upstream.destroy());
    upstream.on("error", () => socket.destroy());
    socket.pipe(upstream).pipe(socket);
  });
  const { url } = await duringTest(listenNode(proxy));
  await tour({ baseUrl, transport: through(new undici.ProxyAgent(url)) });
  expect(new Set(tunnels)).toEqual(new Set([new URL(baseUrl).host]));
});

test("undici's own retry and cache interceptors apply", async () => {
  let calls = 0;
  const baseUrl = await serveListener((_, response) => {
    const headers = { "content-type": "application/json", "cache-control": "max-age=60" };
    if (++calls === 1) response.writeHead(503).end();
    else response.writeHead(200, headers).end(`{"id":${calls},"text":""}`);
  });
  const { cache, retry } = undici.interceptors;
  const transport = through(new undici.Agent().compose(retry({ minTimeout: 1 }), cache()));
  const client = createClient(notes, { baseUrl, transport });
  expect([(await client.show(1))?.id, (await client.show(1))?.id, calls]).toEqual([2, 2, 2]);
});

test("a MockAgent sees the request, and its answers and errors come back", async () => {
  const mock = new undici.MockAgent();
  mock.disableNetConnect();
  const pool = mock.get("http://127.0.0.1:1");
  const json = { headers: { "Content-Type": "application/json" } };
  const note = { id: 7, text: "a" };
  pool
    .intercept({ path: "/echo", method: "POST", body: JSON.stringify(note) })
    .reply(200, note, json);
  pool.intercept({ path: "/count?to=2" }).reply(200, "1\n2\n");
  pool.intercept({ path: "/notes/1" }).replyWithError(new Error("unplugged"));
  const client = createClient(notes, { baseUrl: "http://127.0.0.1:1", transport: through(mock) });
  expect(await client.echo(note)).toEqual(note);
  const counted = [];
  for await (const number of await client.count({ to: 2 })) counted.push(number);
  expect(counted).toEqual([1, 2]);
  expect(await failureOf(client.show(1))).toMatchObject({
    kind: "network",
    messages: ["unplugged"],
  });
  expect((await failureOf(client.show(2))).message).toContain("Mock dispatch not matched");
});

describe("TLS and HTTP/2", async () => {
  const { private: key, cert } = await generate([{ name: "commonName", value: "127.0.0.1" }], {
    keyType: "ec",
    algorithm: "sha256",
    extensions: [{ name: "subjectAltName", altNames: [{ type: 7, ip: "127.0.0.1" }] }],
  });

  async function serve(options: object) {
    const app: FastifyInstance = Fastify({ ...options, logger: { level: "silent" } });
    const versions = new Set<string>();
    app.addHook("onRequest", async ({ raw }) => void versions.add(raw.httpVersion));
    await app.register(fastifyRoutes(notesService()));
    onTestFinished(() => app.close());
    return { baseUrl: await app.listen({ host: "127.0.0.1", port: 0 }), versions };
  }

  test.each([
    { version: "1.1", http2: false },
    { version: "2.0", http2: true },
  ])("every kind of endpoint works on HTTP/$version", async ({ version, http2 }) => {
    const { baseUrl, versions } = await serve({ https: { key, cert }, http2 });
    const transport = through(new undici.Agent({ allowH2: true, connect: { ca: cert } }));
    await tour({ baseUrl, transport });
    expect([...versions]).toEqual([version]);
  });

  test("every kind of endpoint works on HTTP/2 without TLS", async () => {
    const { baseUrl, versions } = await serve({ http2: true });
    await tour({ baseUrl, transport: through(new undici.H2CClient(baseUrl)) });
    expect([...versions]).toEqual(["2.0"]);
  });

  test.each(transports)(
    "$name names a certificate that it does not trust",
    async ({ transport }) => {
      const { baseUrl } = await serve({ https: { key, cert } });
      const error = await failureOf(createClient(notes, { baseUrl, transport }).show(1));
      expect(error.kind).toBe("network");
      expect(error.message).toMatch(/self.signed certificate/);
    },
  );
});
