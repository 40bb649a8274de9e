import type { Readable } from "node:stream";
import { type Body, type HeaderMap, headerIn, type UnreadableError } from "@endpoints-ts/wire";
import type { FastifyReply, FastifyRequest } from "fastify";
import type { Exchange } from "../exchange.js";
import { NodeBody } from "./body.js";

/** The streams that `preParsing` hooks put in the place of a request's own. */
export const replacedPayloads: WeakMap<FastifyRequest, Readable> = new WeakMap();

export class FastifyExchange implements Exchange {
  readonly request: FastifyRequest;
  readonly reply: FastifyReply;
  readonly method: string;
  readonly url: string;
  readonly segments: Exchange["segments"];
  readonly bodyLimit: number;
  refusal: UnreadableError | undefined = undefined;
  /** False if something else ends the response first, as Fastify's `handlerTimeout` does. */
  isAnswered = false;

  constructor(reply: FastifyReply, segments: Exchange["segments"], bodyLimit: number) {
    this.request = reply.request;
    this.reply = reply;
    this.method = this.request.method;
    this.url = this.request.url;
    this.segments = segments;
    this.bodyLimit = bodyLimit;
  }

  header(name: string): string | undefined {
    return headerIn(this.request.headers, name);
  }

  headers(): HeaderMap {
    const named = Object.entries(this.request.headers).filter(([name]) => !name.startsWith(":"));
    return Object.fromEntries(named);
  }

  body(): Body | undefined {
    const { raw } = this.request;
    const length = raw.headers["content-length"];
    // HTTP/2 frames a body by itself, and says in the headers' frame whether one follows.
    const isFramed =
      raw.headers["transfer-encoding"] !== undefined ||
      (raw as { stream?: { endAfterHeaders: boolean } }).stream?.endAfterHeaders === false;
    if (length === undefined ? !isFramed : length === "0") return undefined;
    return new NodeBody(replacedPayloads.get(this.request) ?? raw);
  }

  isInflated(): boolean {
    // Fastify asks a hook that decodes a body, as @fastify/compress does, to set this.
    return "receivedEncodedLength" in (replacedPayloads.get(this.request) ?? {});
  }

  onPeerGone(listener: () => void): void {
    const response = this.reply.raw;
    const check = (): void => {
      if (!response.writableEnded || !this.isAnswered) listener();
    };
    const isClosed = response.destroyed || (response as { stream?: Readable }).stream?.destroyed;
    if (isClosed) check();
    else response.once("close", check);
  }

  log(error: unknown, operation: string): void {
    // Without a logger Fastify's is a silent stub, and an error must not vanish.
    if (this.request.log.level === undefined) console.error(`${operation} failed:`, error);
    else this.request.log.error({ err: error, operation }, `${operation} failed`);
  }
}
