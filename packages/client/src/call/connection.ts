import { type Limits, sharedLimits } from "@endpoints-ts/wire";
import { fetchTransport } from "../fetch-transport.js";
import type { ClientOptions } from "../options.js";
import type { NodeTransport } from "../transport.js";

/** What all the calls of one client share: its options, checked and with their defaults. */
export interface Connection extends ClientOptions {
  readonly transport: NodeTransport;
  readonly limits: Limits;
  /** As they were given. */
  readonly options: ClientOptions;
}

export function connect(options: ClientOptions): Connection {
  if (typeof options?.baseUrl !== "string" || /[?#]|\/\/[^/]*@|^\w+:\/*$/.test(options.baseUrl)) {
    throw new TypeError("baseUrl must be a URL or a path, with no query, fragment or credentials");
  }
  const limits = Object.entries(options.limits ?? {}).filter(([, value]) => value !== undefined);
  return {
    ...options,
    options,
    baseUrl: options.baseUrl.replace(/\/+$/, ""),
    transport: options.transport ?? fetchTransport(options.fetch),
    limits: { body: 1 << 28, ...sharedLimits, ...Object.fromEntries(limits) },
  };
}
