import type { IncomingMessage, ServerResponse } from "node:http";
import { type Body, type HeaderMap, headerIn, type UnreadableError } from "@endpoints-ts/wire";
import type { Exchange, Log } from "../host/exchange.js";
import type { Match } from "../host/router.js";
import type { Route } from "../service.js";
import { NodeBody } from "./body.js";
import { ParsedBody } from "./parsed-body.js";
import { announcesBody, namedHeaders } from "./request.js";
import { isClosed } from "./response.js";
import { urlOf } from "./target.js";

function bodyOf(request: IncomingMessage, route: Route): Body | undefined {
  if (!announcesBody(request)) return undefined;
  if (request.readableDidRead || request.readableEnded) return new ParsedBody(request, route);
  const body = new NodeBody(request, Number(request.headers["content-length"]));
  // Middleware listens for `data`, so the body would be lost while credentials are checked.
  if (request.readableFlowing !== null) body.hold();
  return body;
}

export class NodeExchange implements Exchange {
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
  readonly method: string;
  readonly url: string;
  readonly segments: Exchange["segments"];
  readonly bodyLimit: number = 1024 * 1024;
  readonly log: Log;
  readonly #body: Body | undefined;
  refusal: UnreadableError | undefined = undefined;
  /** False if something else ends the response first, as a timeout middleware does. */
  isAnswered = false;

  constructor(request: IncomingMessage, response: ServerResponse, match: Match, log: Log) {
    this.request = request;
    this.response = response;
    this.method = request.method ?? "GET";
    this.url = urlOf(request);
    this.segments = match.segments;
    this.log = log;
    this.#body = bodyOf(request, match.route);
  }

  header(name: string): string | undefined {
    return headerIn(this.request.headers, name);
  }

  headers(): HeaderMap {
    return namedHeaders(this.request.headers);
  }

  body(): Body | undefined {
    return this.#body;
  }

  async exactBody(limit: number): Promise<Uint8Array | undefined> {
    const body = this.#body;
    if (body instanceof ParsedBody) return body.exact(limit);
    return body ? body.read(limit) : new Uint8Array();
  }

  isInflated(): boolean {
    return this.#body instanceof ParsedBody;
  }

  onPeerGone(listener: () => void): void {
    const check = (): void => {
      if (!this.response.writableEnded || !this.isAnswered) listener();
    };
    if (isClosed(this.response)) check();
    else this.response.once("close", check);
  }
}
