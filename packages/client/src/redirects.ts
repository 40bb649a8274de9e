import { isClosableStream } from "@endpoints-ts/wire";
import { CallError, toCallError } from "./error.js";
import type { Send, TransportRequest } from "./transport.js";

/** fetch hides a redirect that follows a streamed body, even a 303, so no transport follows one. */
export const streamRedirected = (): CallError =>
  new CallError("redirect", ["a redirect after a streamed body must be declared"]);

function redirected(request: TransportRequest, status: number, location: string): TransportRequest {
  const from = new URL(request.url, globalThis.location?.href);
  const to = URL.canParse(location, from) ? new URL(location, from) : undefined;
  if (!to || !/^https?:$/.test(to.protocol) || to.username || to.password) {
    throw new CallError("redirect", ["the Location is not a plain HTTP URL"]);
  }
  const becomesGet =
    status === 303 ? request.method !== "HEAD" : status < 303 && request.method === "POST";
  if (isClosableStream(request.body)) throw streamRedirected();
  // Any header may be a credential, so another origin gets only those that say what the body is.
  const kept = Object.entries(request.headers).filter(
    ([name]) =>
      (to.origin === from.origin || /^(accept|content-type)$/.test(name)) &&
      !(becomesGet && name.startsWith("content-")),
  );
  const next = { ...request, url: to.href, headers: Object.fromEntries(kept) };
  return becomesGet ? { ...next, method: "GET", body: undefined } : next;
}

/** Follows the redirects that an endpoint does not declare, by the rules of the Fetch standard. */
export function followRedirects(send: Send, isDeclared: (status: number) => boolean): Send {
  return async (first) => {
    let request = first;
    for (let hops = 0; hops <= 20; hops++) {
      let response: Awaited<ReturnType<Send>>;
      try {
        response = await send(request);
      } catch (error) {
        throw toCallError("network", error);
      }
      const { status } = response;
      const isRedirect = (status > 300 && status < 304) || status === 307 || status === 308;
      const location = isRedirect && !isDeclared(status) && response.header("location");
      if (!location) return response;
      response.body.cancel();
      // A header's bytes arrive as Latin-1, and those of a Location are UTF-8.
      request = redirected(request, status, location.replace(/[^ -~]/g, escape));
    }
    throw new CallError("redirect", ["more than 20 redirects"]);
  };
}
