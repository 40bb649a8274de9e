import { startTimer, type Timer } from "@endpoints-ts/wire";
import type { FastifyInstance, FastifyReply } from "fastify";
import type { HostReply } from "../host/exchange.js";
import { cut } from "./send.js";

const isEvents = (contentType: unknown): boolean => /^text\/event-stream/.test(`${contentType}`);

/**
 * Lets `app.close()` resolve. Node closes only the connections that are idle at that moment, and
 * would wait for the others until their keep-alive ran out, or for ever behind a stream.
 */
export class Shutdown {
  #isClosing = false;
  /** Calls that stream, each with whether its response does. */
  readonly #streaming = new Map<FastifyReply, boolean>();

  constructor(app: FastifyInstance, graceMs: number) {
    let timer: Timer;
    // It repeats, because a call that is still in a hook may yet become a stream.
    const cutAfterGrace = (): void => {
      timer = startTimer(() => {
        this.#cutWhere((reply, answers) => answers || !reply.request.raw.complete);
        cutAfterGrace();
      }, graceMs)?.unref();
    };
    app.addHook("preClose", async () => {
      this.#isClosing = true;
      // Events have no end of their own to wait for.
      this.#cutWhere((reply) => isEvents(reply.getHeader("content-type")));
      cutAfterGrace();
    });
    app.addHook("onClose", async () => clearTimeout(timer));
  }

  /** Keeps track of a call whose request or response is a stream. */
  watch(reply: FastifyReply, answersWithStream: boolean): void {
    if (reply.raw.destroyed) return;
    const { socket, httpVersionMajor } = reply.request.raw;
    this.#streaming.set(reply, answersWithStream);
    reply.raw.once("close", () => {
      this.#streaming.delete(reply);
      // Its headers went out too early to say that the connection would close.
      if (this.#isClosing && httpVersionMajor === 1) socket.destroySoon?.();
    });
  }

  /** Makes a reply that is about to be sent the last on its connection, if the app is closing. */
  beforeSend(reply: FastifyReply, { headers }: HostReply): void {
    if (!this.#isClosing) return;
    if (isEvents(headers["content-type"])) cut(reply);
    else if (reply.request.raw.httpVersionMajor === 1) reply.header("connection", "close");
  }

  #cutWhere(isDue: (reply: FastifyReply, answersWithStream: boolean) => boolean): void {
    for (const [reply, answers] of this.#streaming) if (isDue(reply, answers)) cut(reply);
  }
}
