import type { ErrorFormat } from "../errors/error-format.js";
import { withParts } from "../model/describe.js";
import { type Extended, isExtension } from "../model/docs.js";
import type { Given, Slots } from "../model/slots.js";
import type { Paged } from "../pages/paged.js";
import {
  appendPart,
  type Joined,
  type NamedIn,
  type NamedTwice,
} from "../request/named-segments.js";
import { type Path, path } from "../request/path.js";
import { addFailures, type Failures } from "../response/failures.js";
import { type Api, mapEndpoints } from "./api.js";
import { type Auth, type SchemesIn, schemeNodes } from "./auth.js";
import { type AnyEndpoint, changed, type Endpoint } from "./endpoint.js";
import { type MetaData, mergeMeta } from "./meta.js";

/** What the endpoints of a group share. An endpoint's or inner group's `auth` and `errors` win. */
export interface GroupOptions<Prefix extends Slots = [], A extends Auth = never, F = unknown> {
  /** Goes before each path. Its segments become the first arguments of each endpoint. */
  readonly prefix?: string | Path<Prefix>;
  /** Go before each endpoint's own tags. */
  readonly tags?: readonly string[];
  /** A scheme, or a list of which any one will do. */
  readonly auth?: A;
  readonly errors?: ErrorFormat;
  /** Added to each endpoint's own. */
  readonly failures?: F & Failures;
  /** Each endpoint's `meta` is laid over this, field by field. */
  readonly meta?: MetaData;
}

/** An API after `group` has added its prefix, its schemes and its failures. */
export type Grouped<A, Prefix extends Slots, Schemes, F = unknown> = A extends AnyEndpoint
  ? InGroup<A, [...Prefix, ...A["~in"]], Schemes, F>
  : { [K in keyof A]: Grouped<A[K], Prefix, Schemes, F> };

/** Likewise for a prefix that has named segments. */
export type NamedGrouped<A, Prefix extends Slots, Schemes, F> = A extends AnyEndpoint
  ? NamedIn<Prefix>["name"] & NamedIn<A["~in"]>["name"] extends never
    ? InGroup<A, Joined<Prefix, A["~in"]>, Schemes, F>
    : NamedTwice<NamedIn<Prefix>["name"] & NamedIn<A["~in"]>["name"]>
  : { [K in keyof A]: NamedGrouped<A[K], Prefix, Schemes, F> };

// The condition keeps this alias out of hovers and of users' declaration files.
type InGroup<E extends AnyEndpoint, In extends Slots, Schemes, F> = "~item" extends keyof E
  ? Endpoint<
      In,
      E["~out"],
      [E["~auth"]] extends [never] ? Schemes : E["~auth"],
      E["~failures"] & F
    > &
      Paged<E["~item"]>
  : [E["~auth"]] extends [never]
    ? Endpoint<In, E["~out"], Schemes, E["~failures"] & F>
    : Endpoint<In, E["~out"], E["~auth"], E["~failures"] & F>;

/** Applies a prefix, tags, authentication, failures, `meta` or an error format to a whole API. */
export function group<
  A extends Api,
  Prefix extends Slots = [],
  Schemes extends Auth = never,
  F = unknown,
>(
  options: Extended<GroupOptions<Prefix, Schemes, F>>,
  api: A,
): [Prefix, Schemes, keyof F] extends [[], never, never]
  ? A
  : [NamedIn<Prefix>] extends [never]
    ? Grouped<A, Given<Prefix>, SchemesIn<Schemes>, F>
    : NamedGrouped<A, Given<Prefix>, SchemesIn<Schemes>, F>;
export function group(options: GroupOptions<Slots, Auth>, api: Api): unknown {
  const { prefix = path(), tags, auth, errors, failures, meta, ...extensions } = options;
  // A misspelt `auth` would leave every route of the group open.
  const unknown = Object.keys(extensions).find((key) => !isExtension(key));
  if (unknown) {
    const known = "prefix, tags, auth, errors, failures, meta and any x- field";
    throw new TypeError(`A group takes ${known}, not "${unknown}"`);
  }
  const prefixParts = (typeof prefix === "string" ? path(prefix) : prefix).parts;
  return mapEndpoints(api, (endpoint) => {
    const { request, docs } = endpoint;
    const allTags = tags && { tags: [...new Set([...tags, ...(docs.tags ?? [])])] };
    return changed(endpoint, {
      request: withParts(request, request.parts.reduce(appendPart, prefixParts)),
      docs: { ...extensions, ...docs, ...allTags },
      auth: endpoint.auth ?? schemeNodes(auth),
      errors: endpoint.errors ?? errors,
      failures: addFailures(failures, endpoint.failures),
      meta: mergeMeta(meta, endpoint.meta),
    });
  });
}
