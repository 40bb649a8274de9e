import type { IncomingMessage, ServerResponse } from "node:http";
import { startTimer } from "@endpoints-ts/wire";
import type { HostReply } from "../host/exchange.js";
import { cut, isClosed } from "./response.js";

/** A call whose request or response is a stream. */
interface Streaming {
  readonly request: IncomingMessage;
  readonly answersWithStream: boolean;
  isEvents: boolean;
}

const isEvents = ({ headers }: HostReply): boolean =>
  /^text\/event-stream/.test(`${headers["content-type"]}`);

/** The setting `closeGrace`, checked. */
export function closeGraceOf({ closeGrace = 2000 }: { readonly closeGrace?: number }): number {
  if (closeGrace >= 0) return closeGrace;
  throw new RangeError(`closeGrace must be 0 ms or more, or Infinity, not ${closeGrace}`);
}

/**
 * Lets a server finish closing. Node closes only the connections that are idle at that moment, and
 * would wait for the others until their keep-alive ran out, or for ever behind a stream.
 */
export class Shutdown {
  readonly #graceMs: number;
  readonly #streaming = new Map<ServerResponse, Streaming>();
  #isClosing = false;

  constructor(graceMs: number) {
    this.#graceMs = graceMs;
  }

  begin(): void {
    this.#isClosing = true;
    for (const [response, call] of this.#streaming) {
      // An event stream never ends by itself, so shutdown does not wait for it.
      if (call.isEvents) cut(response);
      else this.#cutAfterGrace(response, call);
    }
  }

  /** Keeps track of a call whose request or response is a stream. */
  watch(request: IncomingMessage, response: ServerResponse, answersWithStream: boolean): void {
    if (isClosed(response)) return;
    const { socket, httpVersionMajor } = request;
    const call = { request, answersWithStream, isEvents: false };
    this.#streaming.set(response, call);
    if (this.#isClosing) this.#cutAfterGrace(response, call);
    response.once("close", () => {
      this.#streaming.delete(response);
      // Its headers went out too early to say that the connection would close.
      if (this.#isClosing && httpVersionMajor === 1) socket.destroySoon?.();
    });
  }

  /** Makes an answer that is about to be sent the last on its connection, if the server is closing. */
  beforeSend(request: IncomingMessage, response: ServerResponse, answer: HostReply): void {
    const call = typeof answer.body === "object" ? this.#streaming.get(response) : undefined;
    if (call) call.isEvents = isEvents(answer);
    if (!this.#isClosing) return;
    if (call?.isEvents) cut(response);
    else if (request.httpVersionMajor === 1) answer.headers.connection = "close";
  }

  #cutAfterGrace(response: ServerResponse, { request, answersWithStream }: Streaming): void {
    const timer = startTimer(() => {
      if (answersWithStream || !request.complete) cut(response);
    }, this.#graceMs)?.unref();
    response.once("close", () => clearTimeout(timer));
  }
}
