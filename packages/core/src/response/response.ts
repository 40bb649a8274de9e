import type { SchemaProps } from "@endpoints-ts/schema";
import { bodyParts, type EitherSlot, type Entity } from "../body/entity.js";
import { failureFinder } from "../call/failures.js";
import { withCode } from "../model/code.js";
import { describe, type HasParts, mappingMethods, partsFrom } from "../model/describe.js";
import type { Extended, ResponseDocs } from "../model/docs.js";
import type { FieldsInput } from "../model/fields.js";
import type { Mapping, Validated } from "../model/mapping.js";
import type { Part } from "../model/part.js";
import type { ResponseNode, StatusNode, StatusRange } from "../model/response-node.js";
import type { Description, Given, ReceivedValue, SentValue, Slots } from "../model/slots.js";
import type { HeaderSlots, HeadersInput } from "../request/header.js";
import type { SetCookiesSlot } from "./set-cookie.js";

/** Any kind of response that carries these slots. */
export interface ResponseLike<T extends Slots> extends Description<"response", T> {
  /** Repeated here so that the compiler names it first when it is given an entity. */
  readonly kind: "response";
  readonly node: ResponseNode;
}

/** What an endpoint answers. Its slots, as one value, are what a handler and a call return. */
export interface Response<out T extends Slots> extends ResponseLike<T> {
  /** This response as a `Left`, or the other as a `Right`. */
  orElse<U extends Slots>(other: ResponseLike<U>): Response<[EitherSlot<T, U>]>;
  /** Adds headers to every alternative: a record of codecs, or those made by `header`. */
  addHeaders<H extends HeadersInput>(headers: H): Response<[...T, ...HeaderSlots<H>]>;
  /** Adds `Set-Cookie` headers to every alternative, as one slot. */
  addCookies<F extends SchemaProps>(cookies: F): Response<[...T, ...[cookies: SetCookiesSlot<F>]]>;
  /** Carries one value of your own: `f` makes it on arrival and `g` takes it apart for sending. */
  xmap<B>(f: (value: ReceivedValue<T>) => B, g: (value: B) => SentValue<T>): Response<[B]>;
  /** Like `xmap`, but `f` may refuse the value with a `Left` of messages. */
  xmapPartial<B>(
    f: (value: ReceivedValue<T>) => Validated<B>,
    g: (value: B) => SentValue<T>,
  ): Response<[B]>;
}

/** A response with one status, which can be a member of `oneOf`. */
export interface StatusResponse<out Status, out Body extends Slots, out Added extends Slots = []>
  extends ResponseLike<[...Body, ...Added]> {
  readonly node: StatusNode;
  /** For the type checker only: absent at run time. */
  readonly "~case": { status: Status; body: Body; added: Added };
  /** This response as a `Left`, or the other as a `Right`. */
  orElse<U extends Slots>(other: ResponseLike<U>): Response<[EitherSlot<[...Body, ...Added], U>]>;
  /** Adds headers: a record of codecs as one slot, or those made by `header`. */
  addHeaders<H extends HeadersInput>(
    headers: H,
  ): StatusResponse<Status, Body, [...Added, ...HeaderSlots<H>]>;
  /** Adds `Set-Cookie` headers, as one slot. */
  addCookies<F extends SchemaProps>(
    cookies: F,
  ): StatusResponse<Status, Body, [...Added, ...[cookies: SetCookiesSlot<F>]]>;
  /** Carries one value of your own: `f` makes it on arrival and `g` takes it apart for sending. */
  xmap<B>(
    f: (value: ReceivedValue<[...Body, ...Added]>) => B,
    g: (value: B) => SentValue<[...Body, ...Added]>,
  ): StatusResponse<Status, [body: B]>;
  /** Like `xmap`, but `f` may refuse the value with a `Left` of messages. */
  xmapPartial<B>(
    f: (value: ReceivedValue<[...Body, ...Added]>) => Validated<B>,
    g: (value: B) => SentValue<[...Body, ...Added]>,
  ): StatusResponse<Status, [body: B]>;
}

function added(node: ResponseNode, parts: readonly Part[]): ResponseNode {
  return node.kind === "status"
    ? { ...node, parts: [...node.parts, ...parts] }
    : { kind: "added", response: node, parts };
}

function mapped(node: ResponseNode, mapping: Mapping): ResponseNode {
  return node.kind === "status"
    ? { ...node, hasBody: true, parts: [{ kind: "mapped", parts: node.parts, mapping }] }
    : { kind: "mapped", response: node, mapping };
}

export function describeResponse<D>(node: ResponseNode): D {
  const methods = {
    ...mappingMethods((_, mapping) => describeResponse(mapped(node, mapping))),
    orElse: (other: ResponseLike<Slots>) =>
      describeResponse({ kind: "either", alternatives: [node, other.node] }),
    addHeaders: (given: HasParts | FieldsInput) =>
      describeResponse(added(node, partsFrom("header", given))),
    addCookies: (given: SchemaProps) =>
      describeResponse(added(node, partsFrom("setCookie", given))),
  };
  return describe(methods, { kind: "response", node });
}

/** Without the code that reads a failure, which only `response` adds. */
export function statusNode(
  status: StatusNode["status"],
  entity: Entity<Slots> | undefined,
  docs: ResponseDocs = {},
): StatusNode {
  const parts = bodyParts(entity);
  return { kind: "status", status, parts, hasBody: parts.length > 0, docs };
}

/**
 * A response with any status. A range such as `"4XX"`, or `"default"`, stands for the statuses
 * that no other response declares, and belongs in a `oneOf`, whose value holds the real status.
 */
export function response<Status extends number | StatusRange, Body extends Slots = []>(
  status: Status,
  entity?: Entity<Body>,
  docs: Extended<ResponseDocs> = {},
): StatusResponse<Status, Given<Body>> {
  return describeResponse(withCode(failureFinder, statusNode(status, entity, docs)));
}
