import { entityWriter } from "../body/code/entity-writer.js";
import { bodyParts, type Entity, type HasEntity } from "../body/entity.js";
import { withCode } from "../model/code.js";
import { appending, describe, type HasParts, partMethods } from "../model/describe.js";
import type { FieldsInput, FieldsSlot } from "../model/fields.js";
import type { Validated } from "../model/mapping.js";
import type { Part } from "../model/part.js";
import type { Description, Given, ReceivedValue, SentValue, Slots } from "../model/slots.js";
import type { HeaderSlots, HeadersInput } from "./header.js";
import type { PathOrUrl } from "./path.js";
import type { QueryInput, QuerySlots } from "./query-string.js";

/** An HTTP method. Any other token, such as `"PROPFIND"`, is allowed too. */
export type Method =
  | "GET"
  | "HEAD"
  | "POST"
  | "PUT"
  | "PATCH"
  | "DELETE"
  | "OPTIONS"
  | "TRACE"
  | "QUERY"
  | (string & {});

/** A request. Its slots are the arguments of a handler and of a call: URL, body, added parts. */
export interface Request<out T extends Slots> extends Description<"request", T> {
  readonly method: Method;
  readonly parts: readonly Part[];
  /** Adds headers: a record of schemas or an object schema as one slot, or those made by `header`. */
  addHeaders<H extends HeadersInput>(headers: H): Request<[...T, ...HeaderSlots<H>]>;
  /** Adds query parameters after the slots that are already there. */
  addQueryString<Q extends QueryInput>(parameters: Q): Request<[...T, ...QuerySlots<Q>]>;
  /** Adds cookies, as one slot. A browser sends its own, whatever a call is given. */
  addCookies<F extends FieldsInput>(cookies: F): Request<[...T, ...[cookies: FieldsSlot<F>]]>;
  /** Carries one value of your own: `f` makes it on arrival and `g` takes it apart for sending. */
  xmap<B>(f: (value: ReceivedValue<T>) => B, g: (value: B) => SentValue<T>): Request<[request: B]>;
  /** Like `xmap`, but `f` may refuse the value with a `Left` of messages. */
  xmapPartial<B>(
    f: (value: ReceivedValue<T>) => Validated<B>,
    g: (value: B) => SentValue<T>,
  ): Request<[request: B]>;
}

function describeRequest<D>(method: Method, url: HasParts, body: readonly Part[]): D {
  if (!url?.parts) throw new TypeError('A request needs a path, such as path("books")');
  const methods = {
    ...partMethods,
    addHeaders: appending("header"),
    addQueryString: appending("query"),
    addCookies: appending("cookie"),
  };
  const parts = [...url.parts, ...body];
  return describe(methods, { kind: "request", method: method.toUpperCase(), parts });
}

/** A request with any method. */
export function request<U extends Slots, B extends Slots = []>(
  method: Method,
  url: PathOrUrl<U>,
  entity?: Entity<B>,
): Request<[...U, ...Given<B>]> {
  const body = bodyParts(entity).map((part) => withCode(entityWriter, part));
  return describeRequest(method, url, body);
}

type WithoutBody = <U extends Slots>(url: PathOrUrl<U>) => Request<U>;
type WithBody = <U extends Slots, B extends Slots = []>(
  url: PathOrUrl<U>,
  entity?: Entity<B>,
) => Request<[...U, ...Given<B>]>;

const using =
  (method: Method): WithBody =>
  (url, entity) =>
    request(method, url, entity);

// A body that JavaScript passes all the same is kept, so that the checks report it.
const withoutBody =
  (method: Method): WithoutBody =>
  (url, entity?: HasEntity) =>
    describeRequest(method, url, bodyParts(entity));

/** A GET request. A server answers HEAD for it too. */
export const get: WithoutBody = /* @__PURE__ */ withoutBody("GET");
/** A HEAD request. */
export const head: WithoutBody = /* @__PURE__ */ withoutBody("HEAD");
/** A POST request. */
export const post: WithBody = /* @__PURE__ */ using("POST");
/** A PUT request. */
export const put: WithBody = /* @__PURE__ */ using("PUT");
/** A PATCH request. */
export const patch: WithBody = /* @__PURE__ */ using("PATCH");
/** A DELETE request. */
export const del: WithBody = /* @__PURE__ */ using("DELETE");
