import { type IncomingMessage, type Server, ServerResponse } from "node:http";
import type { Socket } from "node:net";

/** A connection that waits for the answer to its handshake. */
export interface Upgrade {
  readonly connection: Socket;
  readonly head: Buffer;
  /** Takes the connection away from HTTP. */
  readonly release: () => void;
}

/** The requests that came as a WebSocket handshake. */
export const upgrades: WeakMap<IncomingMessage, Upgrade> = new WeakMap();

const isHandshake = ({ method, headers }: IncomingMessage): boolean =>
  method === "GET" && headers.upgrade?.toLowerCase() === "websocket";

/** Hands a request to a server's app. */
type Dispatch = (request: IncomingMessage, response: ServerResponse) => void;

/** For each server, whether a URL is that of a socket, as each of its services tells. */
const claims = new WeakMap<Server, ((url: string) => boolean)[]>();

/** The `injectWS` of @fastify/websocket marks its request, and the plugin would then answer it. */
function unmark(request: IncomingMessage, connection: Socket): void {
  for (const key of Object.getOwnPropertySymbols(request)) {
    if (Reflect.get(request, key) === connection) Reflect.deleteProperty(request, key);
  }
}

/** Sends a handshake through the app's router and hooks, as any other request. */
function route(
  dispatch: Dispatch,
  request: IncomingMessage,
  connection: Socket,
  head: Buffer,
): void {
  const isInjected = request.socket === undefined;
  if (isInjected) unmark(request, connection);
  const response = new ServerResponse(request);
  const destroy = (): void => void connection.destroy();
  const drain = (): void => void response.emit("drain");
  // Node has taken its own listeners off this connection.
  connection.on("error", destroy).on("end", destroy).on("drain", drain);
  response.shouldKeepAlive = false;
  response.once("finish", () => (isInjected ? connection.end() : connection.destroySoon()));
  try {
    response.assignSocket(connection);
  } catch {
    // The handshake was sent before the answer to an earlier request had ended.
    destroy();
    return;
  }
  const release = (): void => {
    response.detachSocket(connection);
    connection.off("end", destroy).off("drain", drain);
  };
  upgrades.set(request, { connection, head, release });
  dispatch(request, response);
}

/**
 * With any listener for upgrades, Node stops parsing each request that offers one, such as the
 * `h2c` of Java's client. This hands such a request back without its offer, body and all.
 */
function decline(server: Server, request: IncomingMessage, connection: Socket, head: Buffer): void {
  const lines = [`${request.method} ${request.url} HTTP/${request.httpVersion}`];
  request.rawHeaders.forEach((name, at, all) => {
    if (at % 2 === 0 && name.toLowerCase() !== "upgrade") lines.push(`${name}: ${all[at + 1]}`);
  });
  connection.unshift(Buffer.concat([Buffer.from(`${lines.join("\r\n")}\r\n\r\n`, "latin1"), head]));
  server.emit("encrypted" in connection ? "secureConnection" : "connection", connection);
}

/**
 * Listens for upgrades, once for a server. Call it when the app is ready: the listeners of other
 * plugins take every upgrade for their own, so they are put behind this one.
 */
export function listenForUpgrades(
  server: Server,
  dispatch: Dispatch,
  claim: (url: string) => boolean,
): void {
  const known = claims.get(server) ?? [];
  claims.set(server, known);
  if (known.push(claim) > 1) return;
  const isOurs = (url: string): boolean => known.some((each) => each(url));
  const others = server.rawListeners("upgrade");
  server.removeAllListeners("upgrade");
  const isAlone = (): boolean => others.length === 0 && server.listenerCount("upgrade") === 1;
  // Newer Node asks before it takes a request for an upgrade, and cannot be handed one back.
  const asking: Server & { shouldUpgradeCallback?: (request: IncomingMessage) => boolean } = server;
  const shouldUpgrade = asking.shouldUpgradeCallback?.bind(server);
  if (shouldUpgrade) {
    asking.shouldUpgradeCallback = (request) =>
      (isHandshake(request) || !isAlone()) && shouldUpgrade(request);
  }
  server.on("upgrade", (request: IncomingMessage, connection: Socket, head: Buffer) => {
    if (isHandshake(request) && (isAlone() || isOurs(request.url ?? "")))
      route(dispatch, request, connection, head);
    else if (isAlone()) decline(server, request, connection, head);
    else for (const other of others) other.call(server, request, connection, head);
  });
}
