import {
  type Body,
  bodyOf,
  flow,
  type HeaderMap,
  headerMapOf,
  refuseBody,
  unchanged,
} from "@endpoints-ts/wire";
import type { Exchange } from "../exchange.js";

export type Log = (error: unknown, operation: string) => void;

const cutShort = (): never => refuseBody(400, "incomplete", "ended before it was complete");

export class WebExchange implements Exchange {
  readonly request: Request;
  readonly method: string;
  readonly url: string;
  readonly segments: Exchange["segments"];
  readonly bodyLimit: number = 1024 * 1024;
  readonly log: Log;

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
    const { request } = this;
    const length = this.header("content-length");
    if (request.bodyUsed)
      throw new Error("The request's body was read before it reached webHandler");
    if (length === "0" || (length === undefined && request.body === null)) return undefined;
    const streamed = (): Body => bodyOf(flow(request.body ?? [], unchanged, undefined, cutShort));
    return {
      read(limit) {
        // HTTP holds a body to its declared length, and adapters read a whole one much faster.
        if (!(Number(length) <= limit)) return streamed().read(limit);
        return request
          .arrayBuffer()
          .then(
            (whole) => (whole.byteLength > limit ? undefined : new Uint8Array(whole)),
            cutShort,
          );
      },
      chunks: () => streamed().chunks(),
      cancel: () => {},
    };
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
