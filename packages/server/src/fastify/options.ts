import { UnreadableError } from "@endpoints-ts/wire";
import type { FastifyError, FastifyReply, FastifyRequest } from "fastify";
import { Refusal } from "../refusal.js";
import { routesAt } from "./mounts.js";
import { send } from "./send.js";

/** The settings that only `Fastify()` itself can be given. */
export interface FastifyOptions {
  readonly routerOptions: { readonly maxParamLength: number };
  readonly frameworkErrors: (
    error: FastifyError,
    request: FastifyRequest,
    reply: FastifyReply,
  ) => void;
}

/**
 * Give these to `Fastify()`. They lift its limit of 100 characters on a path parameter, and put
 * its refusal of a malformed path in the API's error format.
 *
 * @example
 * const app = Fastify({ ...fastifyOptions, logger: true });
 * // Router options of your own go beside ours:
 * const routerOptions = { ...fastifyOptions.routerOptions, ignoreTrailingSlash: true };
 * const other = Fastify({ ...fastifyOptions, routerOptions });
 */
export const fastifyOptions: FastifyOptions = {
  // Node's own limit on a request's head, so no parameter that arrives is too long.
  routerOptions: { maxParamLength: 16_384 },
  frameworkErrors(error, request, reply) {
    const route = routesAt(request).find(([method]) => method === request.method)?.[1];
    if (route && error.code === "FST_ERR_BAD_URL") {
      const message = "path: is not valid percent-encoded UTF-8";
      const issue = { place: "request", path: [], code: "encoding", message } as const;
      send(reply, route.refuse(new UnreadableError(400, [issue])));
    } else if (route && error.code === "FST_ERR_MAX_PARAM_LENGTH") {
      const message = "path: a parameter is longer than Fastify's routerOptions.maxParamLength";
      send(reply, route.refuse(new Refusal(414, message, { code: "too_large" })));
    } else reply.send(error);
  },
};
