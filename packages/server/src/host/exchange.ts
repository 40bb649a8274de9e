import type { EntityFormat, Operation } from "@endpoints-ts/core/interpreter";
import type {
  Body,
  ClosableStream,
  HeaderMap,
  HeaderSource,
  UnreadableError,
} from "@endpoints-ts/wire";

/** Gets each unexpected error, with its endpoint's name. */
export type Log = (error: unknown, operation: string) => void;

export const logToConsole: Log = (error, operation) => console.error(`${operation} failed:`, error);

/** One request, as a host hands it to the pipeline. */
export interface Exchange extends HeaderSource {
  readonly method: string;
  /** The path and query, as they came. */
  readonly url: string;
  /** The path's values in order: decoded, or `undefined` where that failed. The rest stays raw. */
  readonly segments: readonly (string | undefined)[];
  /** The host's own limit on a buffered body. */
  readonly bodyLimit: number;
  /** Set where the host has already refused the request, and only the wording is left to do. */
  refusal?: UnreadableError | undefined;
  /** Set by a caller in the same process, in place of a credential. */
  readonly principal?: unknown;
  /** Set on a request that a gateway has forwarded: the one that the host received. */
  readonly outer?: Exchange;
  /** A host with hooks of its own takes a gateway's requests through them. */
  forward?(operation: Operation, request: Request): Promise<Response>;
  /** The body, unless there certainly is none. */
  body(): Body | undefined;
  /**
   * The body's bytes as they came, or `undefined` if they pass `limit`. `body` can still be read
   * afterwards. It throws, with the remedy, if other code has taken them.
   */
  exactBody(limit: number): Promise<Uint8Array | undefined>;
  /** Whether the host has already undone the `Content-Encoding`. */
  isInflated(): boolean;
  /** Calls back if the peer goes away before it has its answer, at once if it already has. */
  onPeerGone(listener: () => void): void;
  log(error: unknown, operation: string): void;
}

/** An answer, as middleware sees it. */
export interface Reply {
  readonly status: number;
  /** By lower-case name. Middleware may change them. */
  readonly headers: Record<string, string | string[] | undefined>;
  /** What was thrown, if this reply is the result of an error. */
  readonly error?: unknown;
}

/** An answer, as a host gets it. */
export interface HostReply extends Reply {
  readonly headers: HeaderMap;
  /** A host closes a stream that it stops reading, and cuts the connection if one fails. */
  readonly body: string | Uint8Array | ClosableStream | undefined;
  /** The format that wrote the body. */
  readonly format?: EntityFormat | undefined;
  /** The handler's function, where the format is a socket. */
  readonly session?: unknown;
}
