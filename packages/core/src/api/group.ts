import type { ErrorFormat } from "../errors/error-format.js";
import { withParts } from "../model/describe.js";
import type { Given, Slots } from "../model/slots.js";
import { type Path, path } from "../request/path.js";
import { type Api, mapEndpoints } from "./api.js";
import { type Auth, type SchemesIn, schemeNodes } from "./auth.js";
import { type AnyEndpoint, changed, type Endpoint } from "./endpoint.js";

/** What the endpoints of a group share. An endpoint's or inner group's `auth` and `errors` win. */
export interface GroupOptions<Prefix extends Slots = [], A extends Auth = never> {
  /** Goes before each path. Its segments become the first arguments of each endpoint. */
  readonly prefix?: string | Path<Prefix>;
  /** Go before each endpoint's own tags. */
  readonly tags?: readonly string[];
  /** A scheme, or a list of which any one will do. */
  readonly auth?: A;
  readonly errors?: ErrorFormat;
}

/** An API after `group` has added its prefix and its schemes. */
export type Grouped<A, Prefix extends Slots, Schemes> = A extends AnyEndpoint
  ? Endpoint<
      [...Prefix, ...A["~in"]],
      A["~out"],
      [A["~auth"]] extends [never] ? Schemes : A["~auth"]
    >
  : { [K in keyof A]: Grouped<A[K], Prefix, Schemes> };

/** Applies a prefix, tags, authentication or an error format to every endpoint of an API. */
export function group<A extends Api, Prefix extends Slots = [], Schemes extends Auth = never>(
  options: GroupOptions<Prefix, Schemes>,
  api: A,
): [Prefix, Schemes] extends [[], never]
  ? A
  : Grouped<A, Given<Prefix>, SchemesIn<NoInfer<Schemes>>>;
export function group(options: GroupOptions<Slots, Auth>, api: Api): unknown {
  const { prefix = path(), tags, auth, errors, ...others } = options;
  // A misspelt `auth` would leave every route of the group open.
  const [unknown] = Object.keys(others);
  if (unknown) throw new TypeError(`A group takes prefix, tags, auth and errors, not "${unknown}"`);
  const prefixParts = (typeof prefix === "string" ? path(prefix) : prefix).parts;
  return mapEndpoints(api, (endpoint) => {
    const { request, docs } = endpoint;
    return changed(endpoint, {
      request: withParts(request, [...prefixParts, ...request.parts]),
      docs: tags ? { ...docs, tags: [...new Set([...tags, ...(docs.tags ?? [])])] } : docs,
      auth: endpoint.auth ?? schemeNodes(auth),
      errors: endpoint.errors ?? errors,
    });
  });
}
