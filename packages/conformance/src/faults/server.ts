import { once } from "node:events";
import { appendFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { setImmediate as nextTurn } from "node:timers/promises";
import { getRequestListener } from "@hono/node-server";
import { implement, middleware } from "endpoints-ts/server";
import { fastifyRoutes } from "endpoints-ts/server/fastify";
import { webHandler } from "endpoints-ts/server/web";
import Fastify from "fastify";
import { announce } from "../harness/child.js";
import { api } from "./api.js";
import { ownUsage } from "./usage.js";

const [hostName, port = "0", ledger = ""] = process.argv.slice(2);
const address = { host: "127.0.0.1", port: Number(port) };
/** Short, so that idle connections close by themselves before sockets are counted. */
const keepAliveTimeout = 4000;

let served = 0;
const counting = middleware((_, next) => {
  served++;
  return next();
});
const gone = async (signal: AbortSignal): Promise<void> => {
  if (!signal.aborted) await once(signal, "abort");
};

const service = implement(
  api,
  { middleware: [counting], deadline: 60_000 },
  {
    read: (id, { size }) => ({ id, text: "x".repeat(size) }),
    write: (item) => item,
    async order(id) {
      appendFileSync(ledger, `${id}\n`);
      // A kill in this gap leaves an order that ran and was never answered.
      await nextTurn();
    },
    wait: ({ signal }) => gone(signal),
    *list({ size, count }) {
      for (let id = 0; id < count; id++) yield { id, text: "x".repeat(size) };
    },
    async *feed({ signal }) {
      yield { data: 1 };
      await gone(signal);
    },
    async *broken() {
      yield 1;
      throw new Error("broken on purpose");
    },
    upload: ({ file }) => file.size,
    usage: async () => ({ served, ...(await ownUsage()) }),
  },
);

async function listen(): Promise<string> {
  if (hostName === "fastify") {
    const app = Fastify({ keepAliveTimeout, logger: { level: "silent" } });
    return app.register(fastifyRoutes(service)).listen(address);
  }
  // The adapter prints every stream that fails, and here thousands are meant to.
  console.error = () => {};
  const server = createServer({ keepAliveTimeout }, getRequestListener(webHandler(service)));
  await once(server.listen(address), "listening");
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

listen().then(announce);
