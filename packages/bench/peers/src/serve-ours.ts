import { createServer } from "node:http";
import { endpoint, get, ok, path, segment, text } from "endpoints-ts";
import * as s from "endpoints-ts/schema";
import { implement, middleware, type Service } from "endpoints-ts/server";
import { listening, onAdapter, onFastify } from "./listen.js";
import { manyOrders, rows, sessionOf, user } from "./workloads.js";

const requestId = middleware(async ({ header }, next) =>
  next({ requestId: header("x-request-id") }),
);

async function serviceOf(module: string = "./api.js", extraRoutes: number = 0): Promise<Service> {
  const { api }: typeof import("./api.js") = await import(module);
  const names = Array.from({ length: extraRoutes }, (_, n) => `extra${n}`);
  const extra = (name: string) => endpoint(get(path(name, segment("id", s.int()))), ok(text()));
  return implement(
    { ...api, extra: Object.fromEntries(names.map((name) => [name, extra(name)])) },
    { verifiers: { session: sessionOf }, groups: { secured: { middleware: [requestId] } } },
    {
      user: async (id, { page, active }) => user(id, page, active),
      echo: async (order) => order,
      list: async () => manyOrders,
      secured: {
        user: async (id, { page, active }) => user(id, page, active),
        rows: async () => rows,
      },
      extra: Object.fromEntries(names.map((name) => [name, async () => name])),
    },
  );
}

export async function asRoutes(module?: string, extraRoutes?: number): Promise<number> {
  const { fastifyRoutes } = await import("endpoints-ts/server/fastify");
  const service = await serviceOf(module, extraRoutes);
  return onFastify((app) => app.register(fastifyRoutes(service)));
}

export async function asListener(): Promise<number> {
  const { nodeListener } = await import("endpoints-ts/server/node");
  return listening(createServer(nodeListener(await serviceOf())));
}

export async function asWebHandler(): Promise<number> {
  const { webHandler } = await import("endpoints-ts/server/web");
  return onAdapter(webHandler(await serviceOf()));
}
