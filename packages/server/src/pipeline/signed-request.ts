import { bodyFormatsOf, type Operation } from "@endpoints-ts/core/interpreter";
import { refuseBody, tooLarge } from "@endpoints-ts/wire";
import type { Exchange } from "../host/exchange.js";
import type { ServerConfig } from "../limits.js";

/** What the verifier of a signature gets, before anything is decoded. */
export interface SignedRequest {
  /** The value of the scheme's header. */
  readonly signature: string;
  /** The bytes as they came, still in any `Content-Encoding`. */
  readonly body: Uint8Array;
  header(name: string): string | undefined;
}

/** The most bytes that a signed body may have, and the setting that says so. */
export function signedLimit(
  { endpoint }: Operation,
  { limits }: ServerConfig,
  hostLimit: number,
): { limit: number; setting: string } {
  const usual = limits.body ?? hostLimit;
  // A stranger can make a server hold all of it, so an upload gets no more room than any body.
  const each = bodyFormatsOf(endpoint.request.parts).map(({ maxBytes }) => maxBytes ?? usual);
  const limit = each.length > 0 ? Math.max(...each) : usual;
  return { limit, setting: limit === usual ? "limits.body" : "maxBytes" };
}

/** Reads the body for a verifier, or throws the 413. The handler's value is read from it later. */
export async function signedRequestOf(
  signature: string,
  { exchange, operation }: { exchange: Exchange; operation: Operation },
  config: ServerConfig,
): Promise<SignedRequest> {
  const { limit, setting } = signedLimit(operation, config, exchange.bodyLimit);
  const isTooLong = Number(exchange.header("content-length")) > limit;
  const bytes = isTooLong ? undefined : await exchange.exactBody(limit);
  if (!bytes) return refuseBody(413, "too_large", tooLarge(limit, setting));
  // A copy, because a Node buffer is a window on a pool that holds other messages.
  const body = new Uint8Array(bytes);
  return { signature, body, header: (name) => exchange.header(name.toLowerCase()) };
}
