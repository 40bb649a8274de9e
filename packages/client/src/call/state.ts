import { Draft, type HeaderMap, type Timer } from "@endpoints-ts/wire";
import type { CallError } from "../error.js";
import type { CallOptions } from "../options.js";
import type { PlatformResponse } from "../transport.js";
import type { Target } from "./target.js";

/** One call in progress. Each step leaves here what the later ones need. */
export interface Call {
  readonly target: Target;
  readonly options: CallOptions | undefined;
  /** The request as `prepare` wrote it. */
  readonly draft: Draft;
  /** Credentials and the values of secret codecs, which no error may show. */
  readonly secrets: unknown[];
  /** The headers as the interceptors left them. */
  sentHeaders?: HeaderMap;
  /** The body of the response, once it has been read whole. */
  bytes?: Uint8Array;
  /** What `release` must undo. */
  readonly cleanups: (() => unknown)[];
  /** Set first, if there is a timeout or a signal. It fires for either. */
  signal?: AbortSignal;
  timer?: Timer;
  /** Why the signal fired. In React Native a signal has no `reason` to hold it. */
  endedBy?: CallError;
  /** Set once `send` is done. */
  response?: PlatformResponse;
  /** Set by `read` for a stream or a socket, which releases the call when it ends. */
  isHeldOpen?: boolean;
  /** What an upload's source or a progress listener threw, which a transport would not pass on. */
  callbackError?: CallError;
}

export function startCall(target: Target, options: CallOptions | undefined): Call {
  return { target, options, draft: new Draft(), secrets: [], cleanups: [] };
}

/** Stops the call's timer, listeners and streams. It may be called more than once. */
export function release({ cleanups, timer }: Call): void {
  clearTimeout(timer);
  while (cleanups.length > 0) cleanups.pop()?.();
}
