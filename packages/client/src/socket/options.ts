/** Settings of `webSockets`. The size of one message is the client's `limits.item`. */
export interface WebSocketsOptions {
  /** Bytes that may wait in each direction of one socket. Default: 16 MiB. */
  readonly buffer?: number;
  /** On Node, milliseconds between pings. A server silent for a whole one is cut. Default: 30,000. */
  readonly pingInterval?: number;
  /** On Node, options for the `ws` package's client, such as `agent` or `ca`. */
  readonly ws?: object;
}
