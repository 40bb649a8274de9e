import type { IncomingHttpHeaders, IncomingMessage } from "node:http";
import type { HeaderMap } from "@endpoints-ts/wire";
import { fieldOf } from "../field-of.js";

/** A request's headers without the pseudo-headers of HTTP/2. */
export function namedHeaders(headers: IncomingHttpHeaders): HeaderMap {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !name.startsWith(":")));
}

/** Whether a body follows a request's head. A chunked one may yet prove empty. */
export function announcesBody(request: IncomingMessage): boolean {
  const length = request.headers["content-length"];
  if (length !== undefined) return length !== "0";
  return (
    request.headers["transfer-encoding"] !== undefined ||
    // HTTP/2 frames a body by itself, and says in the headers' frame whether one follows.
    fieldOf(fieldOf(request, "stream"), "endAfterHeaders") === false
  );
}
