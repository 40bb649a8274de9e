import type { ClientOptions } from "endpoints-ts/client";
import type { Service } from "endpoints-ts/server";
import { inProcessFetch } from "endpoints-ts/server/web";
import { afterAll, beforeAll } from "vitest";
import { type Host, hosts, messageOf, type Running } from "./hosts.js";
import { transports } from "./transports.js";

/** A running service, and the way to it. */
export interface Link extends Running {
  /** Give these to `createClient`. */
  readonly options: Pick<ClientOptions, "baseUrl" | "transport" | "fetch">;
}

/** One way for a client to reach a service. */
export interface Pair {
  /** Such as `undici to fastify`. */
  readonly name: string;
  readonly host: Host["name"] | "in-process";
  readonly transport: "fetch" | "undici" | "in-process";
  start(service: Service): Promise<Link>;
}

/** Each transport to each host, over real sockets. */
export const socketPairs: readonly Pair[] = hosts.flatMap((host) =>
  transports.map(({ name, transport }) => ({
    name: `${name} to ${host.name}`,
    host: host.name,
    transport: name,
    async start(service: Service) {
      const running = await host.start(service);
      return { ...running, options: { baseUrl: running.url, transport } };
    },
  })),
);

const inProcess: Pair = {
  name: "in-process",
  host: "in-process",
  transport: "in-process",
  async start(service) {
    const logged: string[] = [];
    const fetch = inProcessFetch(service, { log: (error) => logged.push(messageOf(error)) });
    const url = "http://in-process";
    return { url, logged, options: { baseUrl: url, fetch }, close: async () => {} };
  },
};

export const pairs: readonly Pair[] = [...socketPairs, inProcess];

/** Starts something before the tests of a suite and closes it after them. Call the result in a test. */
export function duringSuite<T extends { close(): unknown }>(start: () => Promise<T>): () => T {
  let started: T;
  beforeAll(async () => {
    started = await start();
  });
  afterAll(() => started?.close());
  return () => started;
}
