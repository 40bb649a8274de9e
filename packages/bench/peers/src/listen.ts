import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import Fastify, { type FastifyInstance } from "fastify";

export const portOf = (server: Server): number => (server.address() as AddressInfo).port;

export async function onFastify(setUp: (app: FastifyInstance) => unknown): Promise<number> {
  const app = Fastify();
  await setUp(app);
  await app.listen({ host: "127.0.0.1", port: 0 });
  return portOf(app.server);
}

export const listening = (server: Server): Promise<number> =>
  new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(portOf(server))));

export async function onAdapter(
  fetch: (request: Request) => Response | Promise<Response>,
): Promise<number> {
  const { getRequestListener } = await import("@hono/node-server");
  return listening(createServer(getRequestListener(fetch)));
}
