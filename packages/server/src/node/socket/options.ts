import { checkSocketNumbers, socketDefaults } from "@endpoints-ts/wire";

/** Settings of a service's WebSockets. The size of one message is `limits.item`. */
export interface SocketOptions {
  /**
   * The origins, such as `"https://app.example"`, whose pages may connect beside the server's own.
   * A browser sends its cookies with any page's handshake, so allow only those that you trust.
   */
  readonly origins?: readonly string[] | ((origin: string) => boolean);
  /** Milliseconds between pings. A peer that is silent for a whole one is cut. Default: 30,000. */
  readonly pingInterval?: number;
  /** Milliseconds with no message either way, after which a socket closes. Default: no limit. */
  readonly idleTimeout?: number;
  /** Bytes that may wait in each direction of one socket. Default: 16 MiB. */
  readonly buffer?: number;
}

export interface SocketSettings extends Required<Omit<SocketOptions, "origins">> {
  readonly isListed: (origin: string) => boolean;
}

export function settingsOf({
  origins = [],
  pingInterval = socketDefaults.pingInterval,
  idleTimeout = Infinity,
  buffer = socketDefaults.buffer,
}: SocketOptions = {}): SocketSettings {
  const numbers = { pingInterval, idleTimeout, buffer };
  checkSocketNumbers(numbers);
  if (typeof origins === "function") {
    // Compared with true, since the promise of an async function would let everyone in.
    return { ...numbers, isListed: (origin) => origins(origin) === true };
  }
  for (const origin of origins) {
    if (/^[a-z][a-z\d+.-]*:\/\/[^/*A-Z\s]+$/.test(origin)) continue;
    throw new TypeError(
      `sockets.origins has "${origin}"; give an origin such as "https://app.example", or a function`,
    );
  }
  return { ...numbers, isListed: (origin) => origins.includes(origin) };
}
