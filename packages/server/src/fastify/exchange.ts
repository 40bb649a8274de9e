import type { Readable } from "node:stream";
import type { Operation } from "@endpoints-ts/core/interpreter";
import { type Body, type HeaderMap, headerIn, type UnreadableError } from "@endpoints-ts/wire";
import type { FastifyReply, FastifyRequest } from "fastify";
import { fieldOf } from "../field-of.js";
import { type Exchange, logToConsole } from "../host/exchange.js";
import { NodeBody } from "../node/body.js";
import { announcesBody, namedHeaders } from "../node/request.js";
import { isClosed } from "../node/response.js";
import { inject } from "./inject.js";
import { taps } from "./tap.js";

/** The payloads that `preParsing` hooks have replaced or listen to, and those that were read early. */
export const heldPayloads: WeakMap<FastifyRequest, { payload: Readable; body: NodeBody }> =
  new WeakMap();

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
  #body: Body | undefined;

  constructor(
    reply: FastifyReply,
    segments: Exchange["segments"],
    bodyLimit: number,
    url: string = reply.request.url,
  ) {
    this.request = reply.request;
    this.reply = reply;
    this.method = this.request.method;
    this.url = url;
    this.segments = segments;
    this.bodyLimit = bodyLimit;
  }

  header(name: string): string | undefined {
    return headerIn(this.request.headers, name);
  }

  headers(): HeaderMap {
    return namedHeaders(this.request.headers);
  }

  body(): Body | undefined {
    const { raw } = this.request;
    // No header tells of a stream that was given to `inject`.
    if (!announcesBody(raw) && !fieldOf(fieldOf(raw, "_lightMyRequest"), "payload"))
      return undefined;
    const length = Number(raw.headers["content-length"]);
    if (length === 0) return undefined;
    this.#body ??= heldPayloads.get(this.request)?.body ?? new NodeBody(raw, length);
    return this.#body;
  }

  async exactBody(limit: number): Promise<Uint8Array | undefined> {
    const body = this.body();
    if (!body) return new Uint8Array();
    const { raw } = this.request;
    const isReplaced = (heldPayloads.get(this.request)?.payload ?? raw) !== raw;
    const tap = isReplaced ? taps.get(this.request) : undefined;
    if (tap) return tap.whole();
    if (!this.isInflated()) return body.read(limit);
    throw new Error(
      "An onRequest hook has read the request's body, and a signature needs its bytes as they " +
        "came. Read it in preParsing instead",
    );
  }

  isInflated(): boolean {
    const payload = heldPayloads.get(this.request)?.payload ?? {};
    // Fastify asks a hook that decodes a body to set the first, and any zlib stream has the second.
    return "receivedEncodedLength" in payload || "bytesWritten" in payload;
  }

  onPeerGone(listener: () => void): void {
    const response = this.reply.raw;
    const check = (): void => {
      if (!response.writableEnded || !this.isAnswered) listener();
    };
    if (isClosed(response)) check();
    else response.once("close", check);
  }

  forward(operation: Operation, request: Request): Promise<Response> {
    return inject(this.request, operation, request);
  }

  log(error: unknown, operation: string): void {
    // Without a logger Fastify's is a silent stub, and an error must not vanish.
    if (this.request.log.level === undefined) logToConsole(error, operation);
    else this.request.log.error({ err: error, operation }, `${operation} failed`);
  }
}
