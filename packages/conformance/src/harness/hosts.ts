import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import type { Service } from "endpoints-ts/server";
import { fastifyOptions, fastifyRoutes } from "endpoints-ts/server/fastify";
import { nodeListener } from "endpoints-ts/server/node";
import { webHandler } from "endpoints-ts/server/web";
import Fastify, { type FastifyInstance } from "fastify";

/** A service that listens on a free loopback port. */
export interface Running {
  /** Such as `http://127.0.0.1:40123`. */
  readonly url: string;
  /** The message of each unexpected error that the service has logged. */
  readonly logged: string[];
  /** Cuts every connection and stops listening. */
  close(): Promise<void>;
}

export interface Host {
  readonly name: "fastify" | "node" | "web";
  start(service: Service): Promise<Running>;
}

export const messageOf = (error: unknown): string =>
  String(typeof error === "object" && error !== null && "message" in error ? error.message : error);

/** Puts an app on a free loopback port. */
export async function listenFastify(app: FastifyInstance, logged: string[] = []): Promise<Running> {
  const url = await app.listen({ host: "127.0.0.1", port: 0 });
  return {
    url,
    logged,
    async close() {
      const closing = app.close();
      app.server.closeAllConnections();
      await closing;
    },
  };
}

/** Puts a Node server on a free loopback port. */
export async function listenNode(server: Server, logged: string[] = []): Promise<Running> {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    logged,
    async close() {
      const closed = once(server.close(), "close");
      server.closeAllConnections();
      await closed;
    },
  };
}

export const fastifyHost: Host = {
  name: "fastify",
  async start(service) {
    const logged: string[] = [];
    const write = (line: string): void => {
      const { err, msg } = JSON.parse(line);
      logged.push(messageOf(err ?? msg));
    };
    const app = Fastify({ ...fastifyOptions, logger: { level: "error", stream: { write } } });
    await app.register(fastifyRoutes(service));
    return listenFastify(app, logged);
  },
};

export const nodeHost: Host = {
  name: "node",
  start(service) {
    const logged: string[] = [];
    const listener = nodeListener(service, { log: (error) => logged.push(messageOf(error)) });
    return listenNode(createServer(listener), logged);
  },
};

export const webHost: Host = {
  name: "web",
  start(service) {
    const logged: string[] = [];
    const handler = webHandler(service, { log: (error) => logged.push(messageOf(error)) });
    // The adapter's own Request and Response would replace those that the client is tested on.
    const listener = getRequestListener(handler, { overrideGlobalObjects: false });
    return listenNode(createServer(listener), logged);
  },
};

export const hosts: readonly Host[] = [fastifyHost, nodeHost, webHost];
