import type { WireConfig } from "@endpoints-ts/wire";
import type { Connection } from "../call/connection.js";
import type { CallPlan } from "../call/plan.js";
import { CallError } from "../error.js";
import type { Sockets } from "../options.js";

/** The `sockets` option from the inside. It brings its own code, so other clients carry none. */
export interface SocketSupport extends Sockets {
  readonly upgrade: (plan: CallPlan, connection: Connection, config: WireConfig) => CallPlan;
}

/** The plan of a WebSocket endpoint. */
export function withUpgrade(plan: CallPlan, connection: Connection, config: WireConfig): CallPlan {
  const send = (): never => {
    throw new CallError("request", ["add sockets: webSockets() from endpoints-ts/client/socket"]);
  };
  // Only webSockets() makes this option.
  const support = connection.sockets as SocketSupport | undefined;
  return support?.upgrade(plan, connection, config) ?? { ...plan, transport: { send } };
}
