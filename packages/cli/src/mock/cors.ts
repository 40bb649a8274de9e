import type { Handle } from "./node-host.js";

const isLocal = (origin: string): boolean =>
  /^https?:\/\/(([\w-]+\.)*localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/.test(origin);

/**
 * Lets pages on this machine call, and those of `origins`. Any other page that the developer has
 * open could otherwise read the API's document and run the module's real handlers.
 */
export function withCors(handle: Handle, origins: readonly string[]): Handle {
  return async (request) => {
    const origin = request.headers.get("origin");
    if (origin === null) return handle(request);
    if (!isLocal(origin) && !origins.includes(origin) && !origins.includes("*")) {
      return new Response(`Start the mock with --origin ${origin} to allow it.`, { status: 403 });
    }
    const method = request.headers.get("access-control-request-method");
    const isPreflight = request.method === "OPTIONS" && method !== null;
    const response = isPreflight ? new Response(null, { status: 204 }) : await handle(request);
    const { headers } = response;
    if (isPreflight) {
      const asked = request.headers.get("access-control-request-headers");
      headers.set("access-control-allow-methods", method);
      if (asked) headers.set("access-control-allow-headers", asked);
    } else headers.set("access-control-expose-headers", [...headers.keys()].join(", "));
    headers.set("access-control-allow-origin", origin);
    headers.set("access-control-allow-credentials", "true");
    headers.append("vary", "Origin");
    return response;
  };
}
