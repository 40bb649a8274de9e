import type { Server } from "node:net";
import type { SocketOptions } from "./socket/options.js";

/** Settings of `nodeListener`. */
export interface NodeOptions {
  /** The whole path that the API is served under, such as `"/api"`. Default: where it is mounted. */
  readonly basePath?: string;
  /** Gets each unexpected error, with its endpoint's name. Defaults to `console.error`. */
  readonly log?: (error: unknown, operation: string) => void;
  /** Milliseconds that a stream or a socket gets to finish after `close()`. Default: 2,000. */
  readonly closeGrace?: number;
  /** The server that the listener runs in. WebSockets need it, since upgrades go to it alone. */
  readonly server?: Server;
  /** The origins, timeouts and buffers of the service's WebSockets. */
  readonly sockets?: SocketOptions;
}
