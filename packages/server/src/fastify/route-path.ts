import { type Operation, pathOf } from "@endpoints-ts/core/interpreter";
import type { FastifyRequest } from "fastify";

/** An operation's path in the router's syntax, and how to get its values from a request. */
export interface RoutePath {
  readonly url: string;
  /** `undefined` where the router matched an empty segment, which is no value. */
  readonly segmentsOf: (request: FastifyRequest, url: string) => string[] | undefined;
}

/** The path of a request target, which a proxy may give as a whole URL. */
export function pathnameOf(url: string): string {
  return (url.split(/[?#]/, 1)[0] as string).replace(/^https?:\/\/[^/]*/i, "");
}

/** The router has only the decoded rest, so the raw one is found by its number of segments. */
function rawRest(request: FastifyRequest, url: string): string {
  const before = (request.routeOptions.url ?? "").split("/").length - 2;
  return pathnameOf(url).replace(new RegExp(`^(?:/+[^/]+){${before}}/?`), "");
}

export function routePathOf({ name, endpoint }: Operation): RoutePath {
  const keys: string[] = [];
  const literal = (text: string): string => {
    if (text.includes("*"))
      throw new TypeError(
        `${name} has "*" in its path, which Fastify cannot route; for a wildcard, use remainingSegments()`,
      );
    return text.replaceAll(":", "::");
  };
  const pieces = pathOf(endpoint.request.parts).map((part) => {
    if (part.kind === "literal") return literal(part.text);
    if (part.kind === "remainingSegments") {
      keys.push("*");
      return "*";
    }
    let key = part.name.replace(/\W/g, "_");
    while (keys.includes(key)) key += "_";
    keys.push(key);
    // A pattern ends the name wherever the suffix begins, and lets the value hold a line break.
    const pattern = part.suffix || part.prefix ? "([\\s\\S]+)" : "";
    return `${literal(part.prefix)}:${key}${pattern}${literal(part.suffix)}`;
  });
  return {
    url: `/${pieces.join("/")}`,
    segmentsOf(request, url) {
      const params = request.params as Record<string, string>;
      const segments: string[] = [];
      for (const key of keys) {
        const value = key === "*" ? rawRest(request, url) : params[key];
        if (!value && key !== "*") return undefined;
        segments.push(value as string);
      }
      return segments;
    },
  };
}
