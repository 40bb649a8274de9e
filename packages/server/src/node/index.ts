import type { IncomingMessage, ServerResponse } from "node:http";
import type { Http2ServerRequest, Http2ServerResponse } from "node:http2";
import type { Context } from "../context.js";
import { CallContext } from "../pipeline/call.js";
import { NodeExchange } from "./exchange.js";

export { type NodeListener, nodeListener } from "./listener.js";
export type { NodeOptions } from "./options.js";
export { keepRawBody } from "./parsed-body.js";
export type { SocketOptions } from "./socket/options.js";

/**
 * The host's request and response behind a context. Name their types to see what the framework and
 * its middleware have added. It throws if another host serves the call.
 *
 * @example
 * const { user } = nodeContext<express.Request>(context).request;
 */
export function nodeContext<
  Request extends IncomingMessage | Http2ServerRequest = IncomingMessage,
  Response extends ServerResponse | Http2ServerResponse = ServerResponse,
>(context: Context): { request: Request; response: Response } {
  const exchange = CallContext.exchangeOf(context);
  if (!(exchange instanceof NodeExchange)) {
    throw new TypeError("This call is not served by nodeListener");
  }
  // Only the caller knows which framework's request and response these are.
  return { request: exchange.request as Request, response: exchange.response as Response };
}
