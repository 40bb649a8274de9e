import type { AnyCodec } from "@endpoints-ts/schema";
import * as t from "io-ts";
import type { Auth, SchemesIn } from "./auth.js";
import type { EndpointDocs } from "./docs.js";
import { changed, type Endpoint, type EndpointOptions, endpoint } from "./endpoint.js";
import { json } from "./entity.js";
import type { PathOrUrl } from "./path.js";
import { post } from "./request.js";
import type { ResponseLike } from "./response.js";
import type { SlotOf, Slots } from "./slots.js";

/** One kind of request on a multiplexed URL. */
export interface RequestKind extends Pick<EndpointDocs, "summary" | "description" | "deprecated"> {
  /** An object codec. The tag is added on the wire. */
  readonly request: AnyCodec & { readonly _A: object };
  readonly response: ResponseLike<Slots>;
}

/**
 * Several kinds of request that are posted to one URL and told apart by a field of the JSON body,
 * `kind` by default. Each is an endpoint of its own to handlers and clients, so its response type
 * follows from its kind; a document shows them as one operation.
 *
 * @example
 * const rpc = multiplexed(path("rpc"), {
 *   add: { request: t.type({ a: t.number, b: t.number }), response: ok(json(t.number)) },
 *   greet: { request: t.type({ name: t.string }), response: ok(text()) },
 * });
 */
export function multiplexed<
  U extends Slots,
  Kinds extends Record<string, RequestKind>,
  A extends Auth = never,
>(
  url: PathOrUrl<U>,
  kinds: Kinds,
  options?: EndpointOptions<A> & { readonly tag?: string },
): {
  [K in keyof Kinds]: Endpoint<
    [...U, ...[body: SlotOf<Kinds[K]["request"]>]],
    Kinds[K]["response"]["~slots"],
    SchemesIn<A>
  >;
};
export function multiplexed(
  url: PathOrUrl<Slots>,
  kinds: Record<string, RequestKind>,
  { tag = "kind", ...shared }: EndpointOptions & { readonly tag?: string } = {},
): unknown {
  const endpoints = Object.entries(kinds).map(([value, { request, response, ...docs }]) => {
    // AnyCodec is the structural view of an io-ts codec, and RequestKind makes it an object's.
    const fields = request as unknown as t.Type<Record<string, unknown>>;
    const body = json(t.intersection([t.type({ [tag]: t.literal(value) }), fields])).xmap(
      ({ [tag]: _, ...rest }): object => rest,
      (given) => ({ ...given, [tag]: value }),
    );
    const described = endpoint(post(url, body), response, { ...shared, ...docs });
    return [value, changed(described, { variant: { tag, value } })];
  });
  return Object.fromEntries(endpoints);
}
