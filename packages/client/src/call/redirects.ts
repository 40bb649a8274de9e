import { STREAM_REDIRECTED } from "@endpoints-ts/core/internal";
import { isClosableStream } from "@endpoints-ts/wire";
import { CallError, toCallError } from "../error.js";
import type { Send, Transport, TransportRequest, TransportResponse } from "../transport.js";

export const REDIRECT_STATUSES: readonly number[] = [301, 302, 303, 307, 308];

function redirected(request: TransportRequest, status: number, location: string): TransportRequest {
  const from = new URL(request.url, globalThis.location?.href);
  const to = URL.canParse(location, from) ? new URL(location, from) : undefined;
  if (!to || !/^https?:$/.test(to.protocol) || to.username || to.password) {
    throw new CallError("redirect", ["the Location is not a plain HTTP URL"]);
  }
  const becomesGet =
    status === 303 ? request.method !== "HEAD" : status < 303 && request.method === "POST";
  if (isClosableStream(request.body)) throw new CallError("redirect", [STREAM_REDIRECTED]);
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
export function followRedirects(
  transport: Transport,
  isDeclared: (status: number) => boolean,
): Send {
  return async (first) => {
    let request = first;
    for (let hops = 0; hops <= 20; hops++) {
      let response: TransportResponse;
      try {
        response = await transport.send(request);
      } catch (error) {
        throw toCallError("network", error);
      }
      const { status } = response;
      const isFollowed = REDIRECT_STATUSES.includes(status) && !isDeclared(status);
      const location = isFollowed && response.header("location");
      if (!location) return response;
      response.body.cancel();
      // A header's bytes arrive as Latin-1, and those of a Location are UTF-8.
      request = redirected(request, status, location.replace(/[^ -~]/g, escape));
    }
    throw new CallError("redirect", ["more than 20 redirects"]);
  };
}
