import { type Body, bodyOf, type HeaderMap, headerMapOf } from "@endpoints-ts/wire";
import type { Exchange, Log } from "../host/exchange.js";
import { WebBody } from "./body.js";

export class WebExchange implements Exchange {
  readonly request: Request;
  readonly method: string;
  readonly url: string;
  readonly segments: Exchange["segments"];
  readonly bodyLimit: number = 1024 * 1024;
  readonly log: Log;
  principal: unknown = undefined;
  /** A `Request` can be read only once. */
  #kept: Uint8Array | undefined;

  constructor(request: Request, url: string, segments: Exchange["segments"], log: Log) {
    this.request = request;
    this.method = request.method;
    this.url = url;
    this.segments = segments;
    this.log = log;
  }

  header(name: string): string | undefined {
    return this.request.headers.get(name) ?? undefined;
  }

  headers(): HeaderMap {
    return headerMapOf(this.request.headers);
  }

  body(): Body | undefined {
    const length = this.header("content-length");
    if (length === "0" || (length === undefined && this.request.body === null)) return undefined;
    return this.#kept ? bodyOf([this.#kept]) : new WebBody(this.request, Number(length));
  }

  async exactBody(limit: number): Promise<Uint8Array | undefined> {
    const body = this.body();
    this.#kept = body ? await body.read(limit) : new Uint8Array();
    return this.#kept;
  }

  isInflated(): boolean {
    return false;
  }

  onPeerGone(listener: () => void): void {
    const { signal } = this.request;
    if (signal.aborted) listener();
    else signal.addEventListener("abort", listener, { once: true });
  }
}
