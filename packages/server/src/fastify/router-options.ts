import type { FastifyInstance } from "fastify";
import { fieldOf } from "../field-of.js";
import { pathnameOf } from "./route-path.js";

/** The options of Fastify's router that decide which paths a route answers. */
export interface RouterOptions {
  readonly ignoreCase: boolean;
  readonly ignoreDuplicateSlashes: boolean;
  readonly ignoreTrailingSlash: boolean;
  readonly useSemicolonDelimiter: boolean;
}

export function routerOptionsOf({ initialConfig }: FastifyInstance): RouterOptions {
  // Each may be under `routerOptions`, or at the top as before Fastify 5.5.
  const is = (name: string, value: boolean): boolean =>
    [initialConfig.routerOptions, initialConfig].some((given) => fieldOf(given, name) === value);
  return {
    ignoreCase: is("caseSensitive", false),
    ignoreDuplicateSlashes: is("ignoreDuplicateSlashes", true),
    ignoreTrailingSlash: is("ignoreTrailingSlash", true),
    useSemicolonDelimiter: is("useSemicolonDelimiter", true),
  };
}

/** A URL whose query starts at a semicolon, in the usual form. */
export function withQueryMark(url: string): string {
  return url.replace(/^([^?#;]*);/, "$1?");
}

/** The paths that the router takes a request's URL for. */
export function spellingsOf(url: string, options: RouterOptions): string[] {
  const given = pathnameOf(options.useSemicolonDelimiter ? withQueryMark(url) : url);
  const path = options.ignoreDuplicateSlashes ? given.replace(/\/{2,}/g, "/") : given;
  if (!options.ignoreTrailingSlash) return [path];
  return [path, path.endsWith("/") ? path.slice(0, -1) : `${path}/`];
}
