import type { AnyEndpoint } from "./endpoint.js";

/** An endpoint, or a plain object of endpoints nested to any depth. */
export type Api = AnyEndpoint | { readonly [name: string]: Api };

/** Every scheme that some endpoint of an API accepts, as a union. */
export type SchemesOf<A> = A extends AnyEndpoint
  ? A["~auth"]
  : string extends keyof A
    ? never
    : { [K in keyof A]: SchemesOf<A[K]> }[keyof A];

/** Whether this piece of an API is an endpoint. */
export function isEndpoint(api: Api): api is AnyEndpoint {
  return api?.kind === "endpoint";
}

/** An object of the API's shape, with `f`'s result in the place of each endpoint. */
export function mapEndpoints(
  api: Api,
  f: (endpoint: AnyEndpoint, keys: readonly string[]) => unknown,
  keys: readonly string[] = [],
): unknown {
  if (isEndpoint(api)) return f(api, keys);
  if (typeof api !== "object" || api === null || typeof api.kind === "string") {
    throw new TypeError(`${keys.join(".") || "The API"} is not an endpoint or an object of them`);
  }
  return Object.fromEntries(
    Object.entries(api).map(([key, inner]) => [key, mapEndpoints(inner, f, [...keys, key])]),
  );
}
