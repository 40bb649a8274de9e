import { once } from "node:events";
import { connect, createServer } from "node:http2";
import * as e from "endpoints-ts";
import { implement, type Service } from "endpoints-ts/server";
import { fastifyRoutes } from "endpoints-ts/server/fastify";
import { nodeListener } from "endpoints-ts/server/node";
import Fastify from "fastify";
import { expect, onTestFinished, test, vi } from "vitest";

const hosts: Record<string, (service: Service) => Promise<string>> = {
  Fastify(service) {
    const app = Fastify({ http2: true }).register(fastifyRoutes(service));
    onTestFinished(() => app.close());
    return app.listen({ host: "127.0.0.1", port: 0 });
  },
  async nodeListener(service) {
    const server = createServer(nodeListener(service)).listen(0, "127.0.0.1");
    onTestFinished(() => void server.close());
    await once(server, "listening");
    return `http://127.0.0.1:${Object(server.address()).port}`;
  },
};

// undici cancels a response this way, and not with CANCEL.
test.each(Object.entries(hosts))(
  "on %s, a stream ends when its reader resets it with NO_ERROR during a write",
  async (_, serve) => {
    const [aborted, closed] = [vi.fn(), vi.fn()];
    const feed = e.endpoint(e.get(e.path("feed")), e.ok(e.byteChunks()));
    const service = implement(feed, async function* ({ signal }) {
      signal.addEventListener("abort", aborted);
      try {
        for (;;) yield new Uint8Array(100_000);
      } finally {
        closed();
      }
    });
    const session = connect(await serve(service));
    onTestFinished(() => session.destroy());

    // Nothing is read, so a write larger than the flow-control window stays pending.
    const request = session.request({ ":path": "/feed" });
    await once(request, "readable");
    request.close();

    await expect.poll(() => closed, { timeout: 5000 }).toHaveBeenCalledOnce();
    expect(aborted).toHaveBeenCalledOnce();
  },
);
