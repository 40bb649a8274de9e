import type { AnyCodec, StandardSchema } from "@endpoints-ts/schema";
import { asCodec } from "@endpoints-ts/schema/internal";
import {
  childrenOf,
  decodeJson,
  type ObjectShape,
  outlineOf,
  type Shape,
  shapeOf,
  toCodec,
} from "@endpoints-ts/schema/shape";
import * as t from "io-ts";
import { json } from "../body/entity.js";
import type { Extended } from "../model/docs.js";
import type { SlotOf, Slots } from "../model/slots.js";
import type { PathOrUrl } from "../request/path.js";
import { post } from "../request/request.js";
import type { ResponseLike } from "../response/response.js";
import type { Auth, SchemesIn } from "./auth.js";
import {
  changed,
  type Endpoint,
  type EndpointDocs,
  type EndpointOptions,
  endpoint,
} from "./endpoint.js";

/** One kind of request on a multiplexed URL. */
export interface RequestKind extends Pick<EndpointDocs, "summary" | "description" | "deprecated"> {
  /** An object schema. The tag is added on the wire. */
  readonly request: (AnyCodec & { readonly _A: object }) | StandardSchema<object, object>;
  readonly response: ResponseLike<Slots>;
}

/** The objects that a shape can be, through its unions, intersections and wrappers. */
function objectsOf(root: Shape): ObjectShape[] {
  const found = new Set([root]);
  for (const shape of found) {
    if (shape.kind === "object" || shape.kind === "array" || shape.kind === "tuple") continue;
    for (const child of childrenOf(shape)) found.add(child);
  }
  return [...found].filter((shape) => shape.kind === "object");
}

/** Whether a request has the tag as a field of its own. Throws if it has no room for the tag. */
function describesTag(request: AnyCodec, tag: string, value: string): boolean {
  const accepts = (shape: Shape, text: string): boolean =>
    decodeJson(toCodec(shape), text)._tag === "Right";
  const refuse = (why: string): never => {
    throw new TypeError(`The request of the kind "${value}" ${why}`);
  };
  const verdicts = objectsOf(shapeOf(request)).map(({ fields, rest }) => {
    const field = fields.find(({ name }) => name === tag);
    if (field) {
      const { types, literals } = outlineOf(toCodec(field.shape));
      if (types.size === 0 && literals.length === 1 && literals[0] === value) return true;
      refuse(`has a field "${tag}", which is the tag; name another with the option \`tag\``);
    }
    const hasRoom =
      !rest || (accepts(rest.key, tag) ? accepts(rest.value, value) : rest.dropsOtherKeys);
    return hasRoom ? false : refuse(`refuses the tag; give it the field ${tag}: "${value}"`);
  });
  return verdicts.includes(true);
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
  F = unknown,
>(
  url: PathOrUrl<U>,
  kinds: Kinds,
  options?: Extended<EndpointOptions<A, F> & { readonly tag?: string }>,
): {
  [K in keyof Kinds]: Endpoint<
    [...U, ...[body: SlotOf<Kinds[K]["request"]>]],
    Kinds[K]["response"]["~slots"],
    SchemesIn<A>,
    F
  >;
};
export function multiplexed(
  url: PathOrUrl<Slots>,
  kinds: Record<string, RequestKind>,
  { tag = "kind", ...shared }: EndpointOptions & { readonly tag?: string } = {},
): unknown {
  const endpoints = Object.entries(kinds).map(([value, { request: given, response, ...docs }]) => {
    const request = asCodec(given);
    // AnyCodec is the structural view of an io-ts codec, and RequestKind makes it an object's.
    const fields = request as unknown as t.Type<Record<string, unknown>>;
    const keepsTag = describesTag(request, tag, value);
    const isOpen = objectsOf(shapeOf(request)).some(({ rest }) => rest);
    const body = json(t.intersection([t.type({ [tag]: t.literal(value) }), fields])).xmap(
      (tagged): object => {
        const { [tag]: _, ...rest } = tagged;
        // A codec that makes an instance of a class has left the tag out already.
        return keepsTag || Object.getPrototypeOf(tagged) !== Object.prototype ? tagged : rest;
      },
      (sent) =>
        Object.setPrototypeOf(
          // A record's own entry under the tag's name is refused, and not overwritten.
          isOpen ? { [tag]: value, ...sent } : { ...sent, [tag]: value },
          Object.getPrototypeOf(sent ?? {}),
        ),
    );
    const described = endpoint(post(url, body), response, { ...shared, ...docs });
    return [value, changed(described, { variant: { tag, value } })];
  });
  return Object.fromEntries(endpoints);
}
