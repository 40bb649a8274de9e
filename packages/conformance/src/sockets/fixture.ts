import { once } from "node:events";
import { type Api, endpoint, get, path, type Socket, text, webSocket } from "endpoints-ts";
import { type ClientOptions, createClient } from "endpoints-ts/client";
import { webSockets } from "endpoints-ts/client/socket";
import { implement, type ServerLimits, type Service } from "endpoints-ts/server";
import { type FastifyRoutesOptions, fastifyRoutes } from "endpoints-ts/server/fastify";
import Fastify, { type FastifyInstance } from "fastify";
import { onTestFinished } from "vitest";
import { WebSocket, type ClientOptions as WsOptions } from "ws";
import { listenFastify, messageOf, type Running } from "../harness/index.js";

export const talk = endpoint(
  get(path("talk")),
  webSocket({ fromClient: text(), fromServer: text() }),
);

export async function echo<T>(socket: Socket<T, T>): Promise<void> {
  for await (const message of socket) await socket.send(message);
}

/** An app that runs until its test ends. */
export async function run(
  prepare: (app: FastifyInstance) => unknown,
): Promise<Running & { app: FastifyInstance }> {
  const logged: string[] = [];
  const write = (line: string): void => void logged.push(messageOf(JSON.parse(line).err ?? line));
  const app = Fastify({ logger: { level: "error", stream: { write } } });
  await prepare(app);
  const running = await listenFastify(app, logged);
  onTestFinished(running.close);
  return { ...running, app };
}

export const serve = (service: Service, options?: FastifyRoutesOptions) =>
  run((app) => app.register(fastifyRoutes(service, { closeGrace: 50, ...options })));

/** Serves `talk` with this session. */
export const serveTalk = (
  session: (socket: Socket<string, string>, signal: AbortSignal) => Promise<void>,
  options?: FastifyRoutesOptions,
  limits: ServerLimits = {},
) =>
  serve(
    implement(talk, { limits }, (context) => (socket) => session(socket, context.signal)),
    options,
  );

export const clientOf = <A extends Api>(
  api: A,
  baseUrl: string,
  options?: Partial<ClientOptions>,
) => createClient(api, { baseUrl, sockets: webSockets(), ...options } as never);

/** A peer that is not our client, with what it has got and how it was closed. */
export async function peer(url: string, options?: WsOptions) {
  const ws = new WebSocket(url.replace("http", "ws"), options);
  onTestFinished(() => ws.terminate());
  const got: string[] = [];
  ws.on("message", (data) => got.push(`${data}`));
  const closed = new Promise<[number, string]>((resolve) =>
    ws.on("close", (code, reason) => resolve([code, `${reason}`])),
  );
  await once(ws, "open");
  return { ws, got, closed };
}

export async function nextOf<T>(socket: AsyncIterable<T>): Promise<T> {
  return (await socket[Symbol.asyncIterator]().next()).value;
}

export const HANDSHAKE = {
  connection: "Upgrade",
  upgrade: "websocket",
  "sec-websocket-version": "13",
  "sec-websocket-key": "AAECAwQFBgcICQoLDA0ODw==",
};
