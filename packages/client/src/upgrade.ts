import type { Operation } from "@endpoints-ts/core/interpreter";
import { CallError } from "./error.js";
import type { Sockets } from "./options.js";
import type { ClientConfig, HoldOpen } from "./response.js";
import type { Send, TransportResponse } from "./transport.js";

/** How an endpoint's request is sent, and its response read. */
export interface Exchanger {
  readonly send: Send;
  readonly read: (
    response: TransportResponse,
    holdOpen: HoldOpen,
    explain: (error: unknown) => unknown,
  ) => Promise<unknown>;
}

/** The `sockets` option from the inside. It brings its own code, so other clients carry none. */
export interface SocketSupport extends Sockets {
  readonly upgrade: (operation: Operation, config: ClientConfig, plain: Exchanger) => Exchanger;
}

/** The exchanger of a WebSocket endpoint. */
export function upgraded(
  operation: Operation,
  { sockets, config }: { readonly sockets?: Sockets | undefined; readonly config: ClientConfig },
  plain: Exchanger,
): Exchanger {
  const send = (): never => {
    throw new CallError("request", ["add sockets: webSockets() from endpoints-ts/client/socket"]);
  };
  // Only webSockets() makes this option.
  const support = sockets as SocketSupport | undefined;
  return support?.upgrade(operation, config, plain) ?? { ...plain, send };
}
