import type { Operation } from "@endpoints-ts/core/interpreter";
import type { Engine } from "@endpoints-ts/schema/internal";
import type { FetchInit } from "./options.js";

/** A request on its way out. Credentials are added after the interceptors have seen it. */
export interface TransportRequest {
  /** The endpoint that is called, with its name and path template. */
  readonly operation: Operation;
  readonly method: string;
  readonly url: string;
  /** By lower-case name. */
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  /** An `AsyncIterable` can be sent only once. */
  readonly body: string | Uint8Array | Blob | AsyncIterable<string | Uint8Array> | undefined;
  readonly signal: AbortSignal | undefined;
  /** The options for `fetch` that the client and the call were given. */
  readonly init?: FetchInit | undefined;
  /** Whether the answer may be a stream, which can be idle for any time. */
  readonly expectsStream: boolean;
  /** The most bytes of a buffered answer that the call would take. */
  readonly bodyLimit?: number;
  /**
   * `"declared"`: a redirect is a value. `"guarded"`: the request has a credential that a browser
   * would carry to another origin. `"free"`: a browser may follow redirects by itself.
   */
  readonly redirects: "declared" | "guarded" | "free";
}

/** A response whose headers have arrived. Its body is read, or cancelled, exactly once. */
export interface TransportResponse {
  readonly status: number;
  /** One header, by lower-case name. Repeated lines are joined by commas. */
  header(name: string): string | undefined;
  /** All headers by lower-case name, with `set-cookie` as a list. */
  headers(): Record<string, string | string[] | undefined>;
  /** The body, with any `Content-Encoding` undone. */
  readonly body: {
    /** All of it, or `undefined` as soon as it passes `limit` bytes. */
    read(limit: number): Promise<Uint8Array | undefined>;
    chunks(): AsyncIterable<Uint8Array>;
    /** Releases the connection. A response that you do not pass on is released when the call ends. */
    cancel(): void;
  };
}

/** A response as the platform gave it. */
export interface PlatformResponse extends TransportResponse {
  /** A browser then shows only the headers that the server exposes. */
  readonly isCrossOrigin?: boolean;
}

/** Sends one request. */
export type Send = (request: TransportRequest) => Promise<TransportResponse>;

/** Moves bytes. It follows no redirect, and rejects only when there is no response. */
export interface Transport {
  readonly send: Send;
}

/** A transport that runs only on Node, and so can bring the engine that generates code. */
export interface NodeTransport extends Transport {
  readonly engine?: Engine;
  /** A `send` may name a controller whose signal has just the members that it uses. */
  readonly send: Send & { readonly Controller?: new () => AbortController };
}

/** Runs around each request of a client. It may change the request, or call `next` again. */
export type Interceptor = (request: TransportRequest, next: Send) => Promise<TransportResponse>;
