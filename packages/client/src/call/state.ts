import { Draft } from "@endpoints-ts/wire";
import type { CallError } from "../error.js";
import type { CallOptions } from "../options.js";
import type { TransportResponse } from "../transport.js";
import type { Lifetime } from "./lifetime.js";
import type { Target } from "./target.js";

/** One call in progress. Each step leaves here what the later ones need. */
export interface Call {
  readonly target: Target;
  readonly options: CallOptions | undefined;
  /** The request as `prepare` wrote it. */
  readonly draft: Draft;
  /** What `release` must undo. */
  readonly cleanups: (() => unknown)[];
  /** Set by `prepare`, if there is a timeout or a signal. */
  lifetime?: Lifetime;
  /** Set once `send` is done. */
  response?: TransportResponse;
  /** Set by `read` for a stream or a socket, which releases the call when it ends. */
  isHeldOpen?: boolean;
  /** What the source of a streamed request threw. The transport only sees a broken request. */
  uploadError?: CallError;
}

export function startCall(target: Target, options: CallOptions | undefined): Call {
  return { target, options, draft: new Draft(), cleanups: [] };
}

/** Stops the call's timer, listeners and streams. It may be called more than once. */
export function release({ cleanups }: Call): void {
  while (cleanups.length > 0) cleanups.pop()?.();
}
