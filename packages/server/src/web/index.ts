import type { Context } from "../context.js";
import { CallContext } from "../pipeline/call.js";
import type { Service } from "../service.js";
import { WebExchange } from "./exchange.js";
import { type WebOptions, webHandler, webHandlerAs } from "./handler.js";

export { type WebOptions, webHandler };

/** The `Request` behind a context. It throws if the call did not come through `webHandler`. */
export function webRequest(context: Context): Request {
  const exchange = CallContext.exchangeOf(context);
  if (exchange instanceof WebExchange) return exchange.request;
  throw new TypeError("This call is not served by webHandler");
}

/** Settings of `inProcessFetch`. */
export interface InProcessOptions extends WebOptions {
  /** Stands for what a verifier would return, so no credential is needed. Scopes and guards apply. */
  readonly principal?: unknown;
}

/**
 * A `fetch` that calls a service in this process, through the full encoding and with no socket.
 *
 * @example
 * createClient(api, { baseUrl: "http://in-process", fetch: inProcessFetch(service) })
 */
export function inProcessFetch(
  service: Service,
  options: InProcessOptions = {},
): (url: string, init: RequestInit) => Promise<Response> {
  const handle = webHandlerAs(options.principal, service, options);
  return (url, init) => handle(new Request(new URL(url, "http://in-process"), init));
}
