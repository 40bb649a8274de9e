import type { CallTools } from "./tools.js";

/** The `sockets` option from the inside. It brings its own code, so other clients carry none. */
export interface SocketSupport<Plan, Connection, Config> {
  readonly kind: "sockets";
  readonly upgrade: (plan: Plan, connection: Connection, config: Config) => Plan;
}

/** The plan of a WebSocket endpoint. */
export function withUpgrade<
  Plan,
  Connection extends { readonly sockets?: object | undefined },
  Config,
>(plan: Plan, connection: Connection, config: Config, { CallError }: CallTools): Plan {
  const send = (): never => {
    throw new CallError("request", ["add sockets: webSockets() from endpoints-ts/client/socket"]);
  };
  // Only webSockets() makes this option.
  const support = connection.sockets as SocketSupport<Plan, Connection, Config> | undefined;
  return support?.upgrade(plan, connection, config) ?? { ...plan, transport: { send } };
}
