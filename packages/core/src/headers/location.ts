import type { Codec } from "@endpoints-ts/schema";
import { string, xmap } from "@endpoints-ts/schema";

// Control characters are left as they are, for the header's writer to refuse.
const UNSAFE = /[ "<>\\^`{|}\u0080-\u{10ffff}]|%(?![\dA-Fa-f]{2})/gu;

export const escapeUrl = (url: string): string => url.replace(UNSAFE, encodeURIComponent);

/**
 * `Location` and `Content-Location`: a URL, which may be relative. What a URL cannot hold, such as
 * `é` or a space, is sent percent-encoded and arrives so. Escapes already there are kept.
 */
export function location(): Codec<string, unknown> {
  return xmap(string({ format: "uri-reference" }), (url) => url, escapeUrl);
}
