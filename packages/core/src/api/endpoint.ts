import type { ErrorFormat } from "../errors/error-format.js";
import { describe } from "../model/describe.js";
import type { Extended } from "../model/docs.js";
import type { FieldsInput, FieldsSlot } from "../model/fields.js";
import type { Validated } from "../model/mapping.js";
import type { Part } from "../model/part.js";
import { alternativesOf, type ResponseNode, type StatusNode } from "../model/response-node.js";
import type { SchemeNode } from "../model/scheme-node.js";
import type { ReceivedValue, SentValue, Slots } from "../model/slots.js";
import type { PagingNode } from "../pages/node.js";
import type { HeaderSlots, HeadersInput } from "../request/header.js";
import type { QueryInput, QuerySlots } from "../request/query-string.js";
import type { Method, Request } from "../request/request.js";
import { type FailureNode, type Failures, failureNodes } from "../response/failures.js";
import type { Response, ResponseLike } from "../response/response.js";
import { type Auth, type SchemesIn, schemeNodes } from "./auth.js";
import type { MetaData } from "./meta.js";

/** What a document says about an endpoint. */
export interface EndpointDocs {
  readonly summary?: string;
  readonly description?: string;
  /** Defaults to a name made from the endpoint's keys in the API. */
  readonly operationId?: string;
  readonly tags?: readonly string[];
  readonly deprecated?: boolean;
  readonly externalDocs?: { readonly url: string; readonly description?: string };
  /** Requests that the server makes in return, by callback name and then by URL expression. */
  readonly callbacks?: Readonly<Record<string, Readonly<Record<string, AnyEndpoint>>>>;
}

/** An endpoint as interpreters see it, whatever it carries. */
export interface AnyEndpoint {
  readonly kind: "endpoint";
  readonly request: { readonly method: Method; readonly parts: readonly Part[] };
  readonly response: { readonly node: ResponseNode };
  readonly docs: EndpointDocs;
  /** The ways in, of which any one will do. */
  readonly auth: readonly SchemeNode[] | undefined;
  readonly errors: ErrorFormat | undefined;
  /** Its own failures, then those of its groups. */
  readonly failures: readonly FailureNode[];
  /** Its own `meta`, over that of its groups. */
  readonly meta: MetaData;
  /** Set on each request kind of a multiplexed URL: the body's field, and its value. */
  readonly variant: { readonly tag: string; readonly value: string } | undefined;
  /** Set by `paged`. */
  readonly paging?: PagingNode | undefined;
  /** For the type checker only: absent at run time. */
  readonly "~in": Slots;
  /** For the type checker only: absent at run time. */
  readonly "~out": Slots;
  /** For the type checker only: absent at run time. */
  readonly "~auth": unknown;
  /** For the type checker only: absent at run time. */
  readonly "~failures": unknown;
}

/** An endpoint: its request's slots, its response's slots, the schemes that it accepts, its failures. */
export interface Endpoint<
  out In extends Slots,
  out Out extends Slots,
  out Schemes = never,
  out F = unknown,
> extends AnyEndpoint {
  readonly request: Request<In>;
  readonly response: Response<Out>;
  readonly "~in": In;
  readonly "~out": Out;
  readonly "~auth": Schemes;
  readonly "~failures": F;
  /** The same endpoint with another request. */
  mapRequest<T extends Slots>(
    f: (request: Request<In>) => Request<T>,
  ): Endpoint<T, Out, Schemes, F>;
  /** The same endpoint with another response. */
  mapResponse<T extends Slots>(
    f: (response: Response<Out>) => ResponseLike<T>,
  ): Endpoint<In, T, Schemes, F>;
  /** The same endpoint with other docs. */
  mapDocs(f: (docs: EndpointDocs) => EndpointDocs): Endpoint<In, Out, Schemes, F>;
  /** Adds headers to the request. */
  addHeaders<H extends HeadersInput>(
    headers: H,
  ): Endpoint<[...In, ...HeaderSlots<H>], Out, Schemes, F>;
  /** Adds query parameters to the request. */
  addQueryString<Q extends QueryInput>(
    parameters: Q,
  ): Endpoint<[...In, ...QuerySlots<Q>], Out, Schemes, F>;
  /** Adds cookies to the request. */
  addCookies<C extends FieldsInput>(
    cookies: C,
  ): Endpoint<[...In, ...[cookies: FieldsSlot<C>]], Out, Schemes, F>;
  /** The request's `xmap`: turns all the arguments into one value of your own. */
  xmap<B>(
    f: (value: ReceivedValue<In>) => B,
    g: (value: B) => SentValue<In>,
  ): Endpoint<[request: B], Out, Schemes, F>;
  /** Like `xmap`, but `f` may refuse the value with a `Left` of messages. */
  xmapPartial<B>(
    f: (value: ReceivedValue<In>) => Validated<B>,
    g: (value: B) => SentValue<In>,
  ): Endpoint<[request: B], Out, Schemes, F>;
}

/** An endpoint's docs, and the settings that it does not take from a group. */
export interface EndpointOptions<A extends Auth = Auth, F = unknown> extends EndpointDocs {
  /** A scheme, or a list of which any one will do. */
  readonly auth?: A;
  readonly errors?: ErrorFormat;
  /** Responses by name, thrown with `context.fail`: `{ missing: notFound() }`. */
  readonly failures?: F & Failures;
  /** Plain data for guards, middleware and interceptors, as `operation.meta`. See `Meta`. */
  readonly meta?: MetaData;
}

/** Every response that an endpoint declares: those that are returned, then its failures. */
export function answersOf({ response, failures }: AnyEndpoint): StatusNode[] {
  return [...alternativesOf(response.node), ...failures.map((failure) => failure.response)];
}

/** The same endpoint with some of its data replaced. */
export function changed<E>(self: AnyEndpoint, changes: Partial<AnyEndpoint>): E {
  return describe(Object.getPrototypeOf(self), { ...self, ...changes });
}

type Change<Key extends keyof AnyEndpoint> = (old: AnyEndpoint[Key]) => AnyEndpoint[Key];

const mapping = <Key extends keyof AnyEndpoint>(key: Key) =>
  function (this: AnyEndpoint, f: Change<Key>): unknown {
    return changed(this, { [key]: f(this[key]) });
  };

const onRequest = (method: keyof Request<Slots>) =>
  function (this: Endpoint<Slots, Slots>, ...given: unknown[]): unknown {
    // Each of these methods has the signature of the request's method of the same name.
    const apply = this.request[method] as (...given: unknown[]) => Request<Slots>;
    return changed(this, { request: apply.apply(this.request, given) });
  };

const methods: object = /* @__PURE__ */ (() => ({
  mapRequest: mapping("request"),
  mapResponse: mapping("response"),
  mapDocs: mapping("docs"),
  addHeaders: onRequest("addHeaders"),
  addQueryString: onRequest("addQueryString"),
  addCookies: onRequest("addCookies"),
  xmap: onRequest("xmap"),
  xmapPartial: onRequest("xmapPartial"),
}))();

/**
 * Describes an endpoint, which interpreters turn into a route, a client function and a document.
 *
 * @example
 * endpoint(get(path("books", segment("id", s.int()))), wheneverFound(ok(json(Book))))
 */
export function endpoint<In extends Slots, Out extends Slots, A extends Auth = never, F = unknown>(
  request: Request<In>,
  response: ResponseLike<Out>,
  options: Extended<EndpointOptions<A, F>> = {},
): Endpoint<In, Out, SchemesIn<A>, F> {
  if (request?.kind !== "request" || response?.kind !== "response") {
    throw new TypeError("An endpoint needs a request and a response, such as get(…) and ok(…)");
  }
  const { auth, errors, failures, meta = {}, ...docs } = options;
  const data = {
    request,
    response,
    docs,
    auth: schemeNodes(auth),
    errors,
    failures: failureNodes(failures),
    meta,
    variant: undefined,
  };
  return describe(methods, { kind: "endpoint", ...data });
}
