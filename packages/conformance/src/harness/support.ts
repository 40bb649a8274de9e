import { createServer, type RequestListener } from "node:http";
import type { Server, Socket } from "node:net";
import type { FastifyInstance } from "fastify";
import { onTestFinished } from "vitest";
import { listenFastify, listenNode } from "./index.js";

/** Keeps something running until the current test ends. */
export async function duringTest<T extends { close(): unknown }>(starting: Promise<T>): Promise<T> {
  const started = await starting;
  onTestFinished(async () => void (await started.close()));
  return started;
}

/** The URL of an app that listens until the current test ends. */
export async function serveApp(app: FastifyInstance): Promise<string> {
  return (await duringTest(listenFastify(app))).url;
}

/** The URL of a plain Node server that listens until the current test ends. */
export async function serveListener(listener: RequestListener): Promise<string> {
  return (await duringTest(listenNode(createServer(listener)))).url;
}

/** The sockets that a server has open, kept up to date. */
export function socketsOf(server: Server): ReadonlySet<Socket> {
  const sockets = new Set<Socket>();
  server.on("connection", (socket) => {
    sockets.add(socket);
    socket.on("close", () => sockets.delete(socket));
  });
  return sockets;
}

/** A promise that the test settles, so that it orders events without a clock. */
export function gate<T = void>(): { readonly opened: Promise<T>; open(value: T): void } {
  let open: (value: T) => void = () => {};
  const opened = new Promise<T>((resolve) => {
    open = resolve;
  });
  return { opened, open };
}

/** Resolves with the signal's reason once it has fired. */
export function fired(signal: AbortSignal): Promise<unknown> {
  return new Promise((resolve) => {
    if (signal.aborted) resolve(signal.reason);
    else signal.addEventListener("abort", () => resolve(signal.reason));
  });
}
