import { type Body, type HeaderMap, headerMapOf } from "@endpoints-ts/wire";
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
    return new WebBody(this.request, Number(length));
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
