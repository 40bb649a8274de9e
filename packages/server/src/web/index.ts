import type { Context } from "../context.js";
import { CallContext } from "../pipeline/call.js";
import type { Service } from "../service.js";
import { WebExchange } from "./exchange.js";
import { type WebOptions, webHandler } from "./handler.js";

export { type WebOptions, webHandler };

/** The `Request` behind a context. It throws if the call did not come through `webHandler`. */
export function webRequest(context: Context): Request {
  const exchange = CallContext.exchangeOf(context);
  if (exchange instanceof WebExchange) return exchange.request;
  throw new TypeError("This call is not served by webHandler");
}

/**
 * A `fetch` that calls a service in this process, through the full encoding and with no socket.
 *
 * @example
 * createClient(api, { baseUrl: "http://in-process", fetch: inProcessFetch(service) })
 */
export function inProcessFetch(
  service: Service,
  options?: WebOptions,
): (url: string, init: RequestInit) => Promise<Response> {
  const handle = webHandler(service, options);
  return (url, init) => handle(new Request(new URL(url, "http://in-process"), init));
}
