import type { FastifyReply, FastifyRequest } from "fastify";
import type { Context } from "../context.js";
import { CallContext } from "../pipeline/call.js";
import { FastifyExchange } from "./exchange.js";

export type { SocketOptions } from "../node/socket/options.js";
export { type FastifyOptions, fastifyOptions } from "./options.js";
export { type FastifyRoutesOptions, fastifyRoutes } from "./routes.js";

/** Fastify's request and reply behind a context. It throws if another host serves the call. */
export function fastifyContext(context: Context): { request: FastifyRequest; reply: FastifyReply } {
  const exchange = CallContext.exchangeOf(context);
  if (exchange instanceof FastifyExchange)
    return { request: exchange.request, reply: exchange.reply };
  throw new TypeError("This call is not served by fastifyRoutes");
}
