import type { IncomingHttpHeaders } from "node:http";
import { UnreadableError } from "@endpoints-ts/wire";
import type { SocketSettings } from "./options.js";
import { offerRefusal, PROTOCOL_HEADER } from "./subprotocol.js";

const refusal = (status: number, header: string, code: string, message: string): UnreadableError =>
  new UnreadableError(status, [{ place: "header", path: [header], code, message }]);

/** A request as its framework sees it, which may trust a proxy for its host and protocol. */
export interface Handshake {
  readonly headers: IncomingHttpHeaders;
  readonly host: string;
  readonly protocol: string;
}

function isOwnOrigin(origin: string, { host, protocol }: Handshake): boolean {
  // Behind a proxy that ends TLS, a secure page reaches what looks like a plain server.
  const schemes = protocol === "https" ? ["https"] : ["https", "http"];
  return schemes.some((scheme) => {
    const own = `${scheme}://${host}`;
    return URL.canParse(own) && new URL(own).origin === origin;
  });
}

/** Why a request for an upgrade cannot have one. `ws` would say some of it, in its own format. */
export function handshakeRefusal(
  request: Handshake,
  { isListed }: SocketSettings,
): UnreadableError | undefined {
  const { headers } = request;
  const { origin } = headers;
  // Only browsers send an Origin, and only they attach a user's cookies to a cross-site request.
  if (origin !== undefined && !isOwnOrigin(origin, request) && !isListed(origin)) {
    return refusal(403, "origin", "forbidden", "may not open this socket (sockets.origins)");
  }
  if (headers["sec-websocket-version"] !== "13") {
    return refusal(426, "sec-websocket-version", "upgrade_required", "expected 13");
  }
  if (!/^[+/\dA-Za-z]{22}==$/.test(headers["sec-websocket-key"] ?? "")) {
    return refusal(426, "sec-websocket-key", "upgrade_required", "expected 16 bytes in Base64");
  }
  return offerRefusal(headers[PROTOCOL_HEADER]);
}
