import type { IncomingMessage } from "node:http";
import { finished } from "node:stream/promises";
import { refuseBody } from "@endpoints-ts/wire";
import type { FastifyRequest, onRequestHookHandler } from "fastify";
import { signedLimit } from "../pipeline/signed-request.js";
import type { Route } from "../service.js";

/** Keeps a request's own bytes as they go by, whatever `preParsing` hooks then make of them. */
export class Tap {
  readonly #raw: IncomingMessage;
  readonly #chunks: Buffer[] = [];
  #room: number;

  constructor(raw: IncomingMessage, limit: number) {
    this.#raw = raw;
    this.#room = limit;
    // Unlike `on`, this does not start the stream.
    raw.prependListener("data", (chunk: Uint8Array | string) => {
      this.#room -= Buffer.byteLength(chunk);
      if (this.#room >= 0) this.#chunks.push(Buffer.from(chunk));
    });
  }

  /** All of it, or `undefined` as soon as it passes the limit. */
  async whole(): Promise<Uint8Array | undefined> {
    const raw = this.#raw;
    if (this.#room >= 0 && !raw.readableEnded) {
      // Nobody reads a hook's stream until credentials are checked, so it would hold this one back.
      const resume = (): void => void (this.#room >= 0 && raw.resume());
      const passed = new Promise<void>((resolve) => {
        raw.on("data", () => this.#room < 0 && resolve(void raw.pause()));
      });
      raw.on("pause", resume).resume();
      const cutShort = (): never => refuseBody(400, "incomplete", "ended before it was complete");
      await Promise.race([passed, finished(raw).catch(cutShort)]);
    }
    return this.#room < 0 ? undefined : Buffer.concat(this.#chunks);
  }
}

export const taps: WeakMap<FastifyRequest, Tap> = new WeakMap();

/** The first `onRequest` hook of a route that checks a signature. */
export function tapHook({ operation, config }: Route): onRequestHookHandler {
  return (request, _reply, done) => {
    const { limit } = signedLimit(operation, config, request.routeOptions.bodyLimit);
    if (!request.raw.readableDidRead) taps.set(request, new Tap(request.raw, limit));
    done();
  };
}
