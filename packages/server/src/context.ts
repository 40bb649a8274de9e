import type { Operation } from "@endpoints-ts/core/interpreter";

/** What a handler gets after its arguments. */
export interface Context<Principal = unknown> {
  /** Fires when the peer goes away, the deadline passes, or a stream is cut. */
  readonly signal: AbortSignal;
  /** What the verifier returned. */
  readonly principal: Principal;
  /** The endpoint that runs, with its name and path template. */
  readonly operation: Operation;
  /** The path and query, as they came. */
  readonly url: string;
  /** Where a response has several media types, the one that `Accept` prefers. */
  readonly mediaType: string | undefined;
  /** The id of the last server-sent event that a reconnecting client got. */
  readonly lastEventId: string | undefined;
  /** Any request header, unchecked. Describe a header to have it typed and documented. */
  header(name: string): string | undefined;
}
