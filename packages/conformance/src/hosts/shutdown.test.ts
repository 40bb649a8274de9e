import { once } from "node:events";
import { createServer } from "node:http";
import * as e from "endpoints-ts";
import { createClient } from "endpoints-ts/client";
import * as s from "endpoints-ts/schema";
import { implement, type Service } from "endpoints-ts/server";
import { fastifyRoutes } from "endpoints-ts/server/fastify";
import { nodeListener } from "endpoints-ts/server/node";
import Fastify from "fastify";
import { describe, expect, onTestFinished, test } from "vitest";
import { collect, drain, failureOf, listenNode, transports } from "../harness/index.js";
import { fired, gate, serveApp } from "../harness/support.js";

const api = {
  quick: e.endpoint(e.get(e.path("quick")), e.noContent()),
  slow: e.endpoint(e.post(e.path("slow")), e.ok(e.text())),
  finite: e.endpoint(e.get(e.path("finite")), e.ok(e.jsonLines(s.int()))),
  endless: e.endpoint(e.get(e.path("endless")), e.ok(e.jsonLines(s.int()))),
  silent: e.endpoint(e.get(e.path("silent")), e.ok(e.jsonLines(s.int()))),
  feed: e.endpoint(e.get(e.path("feed")), e.ok(e.events(s.int()))),
  intake: e.endpoint(e.post(e.path("intake"), e.jsonLines(s.int())), e.noContent()),
};

/** Serves until `close` is called, and calls back once closing has begun. */
type Serve = (
  service: Service,
  closeGrace: number,
  onClosing: () => void,
) => Promise<{ url: string; close(): Promise<unknown> }>;

const onFastify: Serve = async (service, closeGrace, onClosing) => {
  const app = Fastify({ logger: { level: "silent" } });
  await app.register(fastifyRoutes(service, { closeGrace }));
  app.addHook("preClose", async () => void setImmediate(onClosing));
  return { url: await serveApp(app), close: () => app.close() };
};

const onNode: Serve = async (service, closeGrace, onClosing) => {
  const listener = nodeListener(service, { closeGrace, log: () => {} });
  const server = createServer({ keepAliveTimeout: 72_000 }, listener);
  onTestFinished(() => server.close().closeAllConnections());
  const close = () => {
    listener.close();
    setImmediate(onClosing);
    return once(server.close(), "close");
  };
  return { url: (await listenNode(server)).url, close };
};

const ways = transports.flatMap((each) => [
  { ...each, host: "Fastify", serve: onFastify },
  { ...each, host: "Node", serve: onNode },
]);

// Both keep a connection alive for 72 s, so a close that waits for one fails by timing out.
describe.each(ways)("closing $host with $name", ({ serve, transport }) => {
  async function start(closeGrace = 60_000) {
    const [entered, release, closing] = [gate(), gate(), gate()];
    const service = implement(api, {
      quick: () => {},
      async slow() {
        entered.open();
        await release.opened;
        return "done";
      },
      async *finite() {
        yield 1;
        await release.opened;
        yield 2;
      },
      async *endless({ signal }) {
        yield 1;
        await fired(signal);
      },
      async *silent({ signal }) {
        entered.open();
        await fired(signal);
        yield 1;
      },
      async *feed({ signal }) {
        yield { data: 1 };
        await fired(signal);
      },
      async intake(items) {
        for await (const _ of items) entered.open();
      },
    });
    const app = await serve(service, closeGrace, closing.open);
    const client = createClient(api, { baseUrl: app.url, transport });
    const closeThenRelease = async () => {
      const closed = app.close();
      await closing.opened;
      release.open();
      await closed;
    };
    return { app, client, entered, closeThenRelease };
  }

  test("does not wait for an idle connection, and the next call names the cause", async () => {
    const { app, client } = await start();
    await client.quick();
    await app.close();
    const error = await failureOf(client.quick());
    expect(error.kind).toBe("network");
    expect(error.message).toMatch(/ECONNREFUSED|other side closed|ECONNRESET/);
  });

  test("finishes a call in flight, then does not wait for its connection", async () => {
    const { client, entered, closeThenRelease } = await start();
    const call = client.slow();
    await entered.opened;
    await closeThenRelease();
    expect(await call).toBe("done");
  });

  test("lets a stream finish, then does not wait for its connection", async () => {
    const { client, closeThenRelease } = await start();
    const items = collect(await client.finite());
    await closeThenRelease();
    expect(await items).toEqual([1, 2]);
  });

  test("cuts an event stream at once", async () => {
    const { app, client } = await start();
    const reading = drain(await client.feed());
    await app.close();
    expect((await reading).error).toMatchObject({ kind: "network" });
  });

  test("cuts an endless stream after the grace", async () => {
    const { app, client } = await start(50);
    const reading = drain(await client.endless());
    await app.close();
    expect(await reading).toMatchObject({ items: [1], error: { kind: "network" } });
  });

  test("cuts a stream that has yet to give an item", async () => {
    const { app, client, entered } = await start(50);
    const reading = client.silent().then(collect);
    const failure = failureOf(reading);
    await entered.opened;
    await app.close();
    expect((await failure).kind).toBe("network");
  });

  test("cuts an endless upload after the grace", async () => {
    const { app, client, entered } = await start(50);
    const endless = new ReadableStream<number>({ start: (source) => source.enqueue(1) });
    const failure = failureOf(client.intake(endless));
    await entered.opened;
    await app.close();
    expect((await failure).kind).toBe("network");
  });
});
