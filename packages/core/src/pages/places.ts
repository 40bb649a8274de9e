import { decodeJson, type Shape, shapeOf, toCodec } from "@endpoints-ts/schema/shape";
import type { AnyEndpoint } from "../api/endpoint.js";
import { type EntityNode, formatsOf } from "../model/entity-node.js";
import { arityOf, leavesOf, type Part } from "../model/part.js";
import { type PagingNode, parameterNameOf } from "./node.js";
import { coresOf, type Field, fieldAt, fieldOf, isOpaque, withField } from "./paths.js";

/** One value among a call's arguments, or in its response. */
export interface Place<Whole> {
  readonly shape: Shape;
  /** What leads to it from the whole: a slot's index, if there are slots, and then names. */
  readonly keys: readonly string[];
  get(whole: Whole): unknown;
  /** Gives a copy. */
  set(whole: Whole, value: unknown): Whole;
}

/** Where the things that paging reads and writes are, in an endpoint's arguments and value. */
export interface PagePlaces {
  /** The cursor, offset or page number. */
  readonly parameter: Place<readonly unknown[]> | undefined;
  /** The offset or number that a call without one gets. */
  readonly first: number;
  readonly items: Place<unknown>;
  /** The next page's cursor or URL, or the `Link` header. */
  readonly next: Place<unknown> | undefined;
  /** In an item: the cursor of the page after it. */
  readonly last: Place<unknown> | undefined;
  readonly more: Place<unknown> | undefined;
  /** The number of all items, or of all pages. */
  readonly total: Place<unknown> | undefined;
}

type Slots = readonly unknown[];

/** Its message follows an endpoint's name. */
export class PagingError extends TypeError {}

function refuse(fault: string): never {
  throw new PagingError(fault);
}

function inSlot(slot: number, { keys, shape }: Field): Place<Slots> {
  return {
    shape,
    keys: [`${slot}`, ...keys],
    get: (slots) => keys.reduce(fieldOf, slots[slot]),
    set: (slots, value) =>
      Object.assign([...slots], { [slot]: withField(slots[slot], keys, value) }),
  };
}

/** A place in the only slot, which is then the whole value. */
const alone = ({ shape, keys, get, set }: Place<Slots>): Place<unknown> => ({
  shape,
  keys: keys.slice(1),
  get: (value) => get([value]),
  set: (value, field) => set([value], field)[0],
});

/** The `keys` of each of an endpoint's places, which is all that a generated client has. */
export type PageKeys = Pick<PagePlaces, "first"> & {
  readonly [Name in Exclude<keyof PagePlaces, "first">]?: readonly string[];
};

/** The places that these keys lead to. */
export function pagePlacesAt({
  first,
  parameter = [],
  items = [],
  ...others
}: PageKeys): PagePlaces {
  const shape: Shape = { kind: "any" };
  const at = (keys: readonly string[]): Place<unknown> => alone(inSlot(0, { keys, shape }));
  const [slot, ...keys] = parameter;
  return {
    first,
    parameter: slot === undefined ? undefined : inSlot(Number(slot), { keys, shape }),
    items: at(items),
    next: others.next && at(others.next),
    last: others.last && at(others.last),
    more: others.more && at(others.more),
    total: others.total && at(others.total),
  };
}

/** The shape of a body's value, as far as it is known. */
function bodyShapeOf(entity: EntityNode): Shape | undefined {
  if (entity.kind === "mapped" && !entity.mapping.codec && !entity.mapping.isOptional) {
    return { kind: "any" };
  }
  if (entity.kind === "either") return undefined;
  const format = formatsOf(entity).find(({ kind }) => kind === "json" || kind === "form");
  if (format?.kind !== "form") return format?.kind === "json" ? shapeOf(format.codec) : undefined;
  const fields = Object.entries(format.fields);
  return { kind: "object", fields: fields.map(([name, one]) => ({ name, shape: shapeOf(one) })) };
}

/** Finds a value among the slots of some parts. An `xmap` hides what it is made of. */
function find(
  parts: readonly Part[],
  isWanted: (name: string) => boolean,
): Place<Slots> | undefined {
  const valued = parts.filter(({ kind }) => kind !== "literal");
  for (const [slot, part] of valued.entries()) {
    const isSchema = part.kind === "mapped" && part.mapping.codec;
    if (part.kind === "mapped" && !isSchema && !part.names) continue;
    for (const leaf of leavesOf([part])) {
      if (!("codec" in leaf) || !isWanted(leaf.name) || /cookie/i.test(leaf.kind)) continue;
      const shape = shapeOf(leaf.codec);
      const own = (isSchema && shape.kind === "custom" && shape.wire) || shape;
      return inSlot(slot, { keys: leaf === part ? [] : [leaf.name], shape: own });
    }
  }
}

function inBody(parts: readonly Part[], path: string | undefined): Place<Slots> | undefined {
  const at = parts.findIndex(({ kind }) => kind === "body");
  const body = parts[at];
  const shape = body?.kind === "body" && bodyShapeOf(body.entity);
  const field = shape && fieldAt(shape, path);
  return field ? inSlot(arityOf(parts.slice(0, at)), field) : undefined;
}

/** A field of each item of a list. */
function inItem(items: Shape, path: string): Place<unknown> {
  const list = coresOf(items).find((core) => core.kind === "array" || isOpaque(core));
  const field = list && fieldAt(list.kind === "array" ? list.item : list, path);
  return alone(inSlot(0, field ?? refuse(`pages by "${path}", which its items lack`)));
}

function defaultOf(parameter: Place<Slots> | undefined): number | undefined {
  const result = parameter && decodeJson(toCodec(parameter.shape), undefined);
  return result?._tag === "Right" && typeof result.right === "number" ? result.right : undefined;
}

/** Finds what an endpoint's paging names. It throws a `TypeError` for what is not there. */
export function pagePlacesOf({ request, response }: AnyEndpoint, paging: PagingNode): PagePlaces {
  const node = response.node.kind === "found" ? response.node.alternatives[0] : response.node;
  if (node.kind !== "status" || node.parts[0]?.kind !== "body") {
    refuse("is paged, and so needs one response, with a body and no xmap; make others failures");
  }
  const { parts } = node;
  const inValue = (place: Place<Slots>): Place<unknown> =>
    arityOf(parts) > 1 ? place : alone(place);
  const required = (path: string | undefined): Place<unknown> =>
    inValue(inBody(parts, path) ?? refuse(`has no JSON with "${path ?? "a list"}" to page by`));
  const field = (path: string | undefined): Place<unknown> | undefined =>
    path === undefined ? undefined : required(path);
  const linkHeader = (): Place<unknown> =>
    inValue(
      find(parts, (name) => name.toLowerCase() === "link") ??
        refuse("pages by Link, so its response needs .addHeaders({ link: link() })"),
    );

  const name = parameterNameOf(paging);
  const parameter =
    name === undefined
      ? undefined
      : (find(request.parts, (one) => one === name) ??
        inBody(request.parts, name) ??
        refuse(`pages by "${name}", which is no parameter or field of its body outside an xmap`));
  const items = required(paging.items);
  return {
    parameter,
    first: paging.first ?? defaultOf(parameter) ?? (paging.page === undefined ? 0 : 1),
    items,
    last: paging.last === undefined ? undefined : inItem(items.shape, paging.last),
    next: paging.link === true ? linkHeader() : field(paging.link ?? paging.next),
    more: field(paging.more),
    total: field(paging.total ?? paging.totalPages),
  };
}
