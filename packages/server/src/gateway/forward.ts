import type { Operation } from "@endpoints-ts/core/interpreter";
import { headerLinesOf } from "@endpoints-ts/wire";
import type { Context } from "../context.js";
import { withoutQuery } from "../host/base-path.js";
import type { Exchange } from "../host/exchange.js";
import { Router } from "../host/router.js";
import { CallContext } from "../pipeline/call.js";
import type { Route } from "../service.js";
import { WebExchange } from "../web/exchange.js";
import { toResponse } from "../web/handler.js";

/**
 * Sends a request to an operation of the service, as the caller behind `context`: with that
 * caller's headers, which win over those of `init`. `url` is the operation's own path and query.
 * It rejects if the path leads anywhere else.
 */
export type Forward = (
  context: Context,
  operation: Operation,
  url: string,
  init: RequestInit,
) => Promise<Response>;

/** These speak of one message or one connection, and not of who sent it. */
const OF_THE_MESSAGE =
  /^(content-.*|accept(-encoding)?|if-.*|range|idempotency-key|last-event-id|connection|keep-alive|transfer-encoding|te|trailer|expect|upgrade)$/;

function headersOf(outer: Exchange, given: RequestInit["headers"]): Headers {
  const headers = new Headers(given);
  for (const [name, value] of headerLinesOf(outer.headers())) {
    if (!OF_THE_MESSAGE.test(name)) headers.set(name, value);
  }
  return headers;
}

/** Where the host has mounted the service: what comes before the gateway's own path. */
function prefixOf({ url, operation }: Context): string {
  const piecesOf = (path: string): string[] => path.replace(/\/+$/, "").split("/");
  const pieces = piecesOf(withoutQuery(url).replace(/^\w+:\/\/[^/]*/, ""));
  return pieces.slice(0, pieces.length - piecesOf(operation.template).length + 1).join("/");
}

export function forwarder(routes: readonly Route[]): Forward {
  const router = new Router(routes);
  return async (context, operation, url, init) => {
    const outer = CallContext.exchangeOf(context);
    if (!outer) throw new TypeError("forward needs the context that the handler was given");
    const { method, template } = operation;
    const prefix = prefixOf(context);
    const request = new Request(`http://in-process${prefix}${url}`, {
      ...init,
      method,
      headers: headersOf(outer, init.headers),
      signal: init.signal ?? context.signal,
    });
    // Routed as it was normalised, since that is what a host sees.
    const { pathname, search } = new URL(request.url);
    const match = pathname.startsWith(prefix) && router.find(method, pathname.slice(prefix.length));
    if (!match || match.route.operation.template !== template) {
      throw new Error(`the path is not that of ${operation.name}`);
    }
    if (outer.forward) return outer.forward(operation, request);
    const exchange = new WebExchange(request, pathname + search, match.segments, (error, name) =>
      outer.log(error, name),
    );
    Object.assign(exchange, { outer, principal: outer.principal, bodyLimit: outer.bodyLimit });
    return toResponse(await match.route.serve(exchange), method);
  };
}
