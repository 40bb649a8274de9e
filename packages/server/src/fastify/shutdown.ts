import type { FastifyInstance, FastifyReply } from "fastify";
import { cut } from "./send.js";

/**
 * Lets `app.close()` resolve. Node closes only the connections that are idle at that moment, and
 * would wait for the others until their keep-alive ran out, or for ever behind a stream.
 */
export class Shutdown {
  #isClosing = false;
  /** Calls that stream, each with whether its response does. */
  readonly #streaming = new Map<FastifyReply, boolean>();

  constructor(app: FastifyInstance, graceMs: number) {
    let cutting: NodeJS.Timeout | undefined;
    app.addHook("preClose", async () => {
      this.#isClosing = true;
      // Events have no end of their own to wait for.
      this.#cutWhere((reply) => /^text\/event-stream/.test(`${reply.getHeader("content-type")}`));
      // It repeats, because a call that is still in a hook may yet become a stream.
      cutting = setInterval(
        () => this.#cutWhere((reply, answers) => answers || !reply.request.raw.complete),
        graceMs,
      ).unref();
    });
    app.addHook("onClose", async () => clearInterval(cutting));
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
  beforeSend(reply: FastifyReply): void {
    if (this.#isClosing && reply.request.raw.httpVersionMajor === 1) {
      reply.header("connection", "close");
    }
  }

  #cutWhere(isDue: (reply: FastifyReply, answersWithStream: boolean) => boolean): void {
    for (const [reply, answers] of this.#streaming) if (isDue(reply, answers)) cut(reply);
  }
}
