import type { IncomingMessage } from "node:http";
import { underBase, withoutQuery } from "../host/base-path.js";

/** What Express and Connect add to a request as they take a mount path off its `url`. */
export interface MountedRequest extends IncomingMessage {
  readonly originalUrl?: string;
  readonly baseUrl?: string;
  readonly params?: Readonly<Record<string, unknown>>;
}

/** A request line may hold a whole URL, as it does on its way to a proxy. */
export function withoutOrigin(url: string = "/"): string {
  return url[0] === "/" ? url : url.replace(/^[a-z][a-z\d+.-]*:\/\/[^/?]*\/?/i, "/");
}

/** The path as it came, mount path and all, with the query as middleware has left it. */
export function urlOf({ url, originalUrl }: MountedRequest): string {
  const own = withoutOrigin(url);
  if (originalUrl === undefined || originalUrl === url) return own;
  return withoutQuery(withoutOrigin(originalUrl)) + own.slice(withoutQuery(own).length);
}

/**
 * Express takes all that a wildcard matches for the mount path, and leaves `/`. That is how Nest
 * mounts middleware for `forRoutes("*")`. This gives what the wildcard took, still encoded.
 */
function takenByWildcard(request: MountedRequest): string | undefined {
  const { params = {}, baseUrl } = request;
  // Express 5 lists the segments, and Express 4 numbers the match.
  const taken = Object.values(params).find(Array.isArray)?.join("/") ?? params[0];
  if (typeof taken !== "string" || !taken || !baseUrl) return undefined;
  const pieces = withoutQuery(urlOf(request)).split("/");
  // The match is decoded, so an escaped slash has split a segment of it in two.
  let missing = taken.replace(/^\//, "").split("/").length;
  let tail = "";
  while (missing > 0 && pieces.length > 1) {
    const piece = pieces.pop() ?? "";
    missing -= piece.split(/%2f/i).length;
    tail = `/${piece}${tail}`;
  }
  return tail;
}

/** Gives the path to route a request by, or `undefined` if it is outside the API. */
export function pathFinder(basePath?: string): (request: MountedRequest) => string | undefined {
  if (basePath !== undefined) {
    const pathUnderBase = underBase(basePath);
    return (request) => pathUnderBase(withoutQuery(urlOf(request)));
  }
  return (request) => {
    const path = withoutQuery(withoutOrigin(request.url));
    if (path === "/") return takenByWildcard(request) ?? path;
    return path[0] === "/" ? path : undefined;
  };
}
