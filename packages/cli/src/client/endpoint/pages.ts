import {
  alternativesOf,
  arityOf,
  formatsOf,
  type Operation,
  type PagePlaces,
  type Part,
  pagePlacesOf,
} from "@endpoints-ts/core/interpreter";
import { type Shape, shapeOf } from "@endpoints-ts/schema/shape";
import { type Code, literal } from "../../import/code.js";
import type { Scope } from "../scope.js";
import { unionType } from "../type-text.js";
import { coreOf } from "../values/portable.js";

/** How many arguments some parts are in a generated function, which has none of a user's xmaps. */
function argumentsOf(parts: readonly Part[]): number {
  const count = (part: Part): number =>
    part.kind === "mapped" && !part.names ? argumentsOf(part.parts) : arityOf([part]);
  return parts.reduce((sum, part) => sum + count(part), 0);
}

const isXmapped = (part: Part | undefined): boolean =>
  part?.kind === "body" &&
  part.entity.kind === "mapped" &&
  !part.entity.mapping.codec &&
  !part.entity.mapping.isOptional;

function coresOf(shape: Shape): Shape[] {
  const core = coreOf(shape);
  if (core.kind === "optional") return coresOf(core.inner);
  if (core.kind === "lazy") return coresOf(core.resolve());
  return "members" in core ? core.members.flatMap(coresOf) : [core];
}

const fieldsNamed = (shapes: Shape[], key: string): Shape[] =>
  shapes
    .flatMap(coresOf)
    .flatMap((core) => (core.kind === "object" ? core.fields : []))
    .flatMap(({ name, shape }) => (name === key ? shape : []));

function itemType(parts: readonly Part[], { items }: PagePlaces, scope: Scope): string {
  const formats = parts.flatMap((part) => (part.kind === "body" ? formatsOf(part.entity) : []));
  const bodies = formats.flatMap((one) => (one.kind === "json" ? shapeOf(one.codec) : []));
  const types = items.keys
    .slice(arityOf(parts) > 1 ? 1 : 0)
    .reduce(fieldsNamed, bodies)
    .flatMap(coresOf)
    .flatMap((list) => (list.kind === "array" ? scope.types.of(list.item, "received") : []));
  return types.length > 0 ? unionType(types) : "unknown";
}

/** How an endpoint pages and the type of its items, if it pages and that can be copied. */
export function pagingOf(
  { endpoint, name }: Operation,
  scope: Scope,
): { readonly code: Code; readonly item: string } | undefined {
  const { paging, request, response } = endpoint;
  if (!paging) return undefined;
  const places = pagePlacesOf(endpoint, paging);
  const answer = alternativesOf(response.node)[0]?.parts ?? [];
  const valued = request.parts.filter(({ kind }) => kind !== "literal");
  const [slot, ...inSlot] = places.parameter?.keys ?? [];
  if (isXmapped(answer[0]) || isXmapped(valued[Number(slot)])) {
    scope.warn(`${name}: it pages through an xmap, so it has no loops over pages and items`);
    return undefined;
  }
  const keys = {
    first: places.first,
    parameter: slot && [`${argumentsOf(valued.slice(0, Number(slot)))}`, ...inSlot],
    items: places.items.keys,
    next: places.next?.keys,
    last: places.last?.keys,
    more: places.more?.keys,
    total: places.total?.keys,
  };
  const { cursor, offset, page, link } = paging;
  const code = literal({ cursor, offset, page, link, keys });
  return { code, item: itemType(answer, places, scope) };
}
