import type { Transport } from "endpoints-ts/client";
import { undiciTransport } from "endpoints-ts/client/undici";

export interface TransportCase {
  readonly name: "fetch" | "undici";
  /** The `transport` option of a client. */
  readonly transport: Transport | undefined;
}

export const transports: readonly TransportCase[] = [
  { name: "fetch", transport: undefined },
  { name: "undici", transport: undiciTransport() },
];
