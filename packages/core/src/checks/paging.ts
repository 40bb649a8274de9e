import type { Shape } from "@endpoints-ts/schema/shape";
import type { AnyEndpoint } from "../api/endpoint.js";
import type { PagingNode } from "../pages/node.js";
import { coresOf, isOpaque } from "../pages/paths.js";
import { type PagePlaces, PagingError, pagePlacesOf } from "../pages/places.js";

/** Each way to page, with the options that belong to it. */
const WAYS: Readonly<Record<string, readonly string[]>> = {
  cursor: ["next", "last"],
  offset: ["total"],
  page: ["first", "totalPages"],
  link: [],
};

function optionFaults(paging: PagingNode): string[] {
  const given = Object.entries(paging).flatMap(([key, value]) => (value === undefined ? [] : key));
  const [way, other] = Object.keys(WAYS).filter((key) => given.includes(key));
  if (!way || other) return [`is paged, and so needs one of ${Object.keys(WAYS).join(", ")}`];
  if (way === "cursor" && given.includes("next") === given.includes("last")) {
    return ["pages by a cursor, and so needs one of next, last"];
  }
  const known = [way, ...(WAYS[way] ?? []), "items", "more"];
  return given
    .filter((key) => ![...known, "kind", "~code"].includes(key))
    .map((key) => `has the paging option "${key}"; with ${way}, paged takes ${known.join(", ")}`);
}

/** Whether a shape is, or may be, of one kind. */
const mayBe = (shape: Shape, wanted: Shape["kind"]): boolean =>
  coresOf(shape).some((core) => core.kind === wanted || isOpaque(core));

function fieldFaults({ offset, page }: PagingNode, places: PagePlaces): string[] {
  const { items, parameter } = places;
  if (!mayBe(items.shape, "array"))
    return ["is paged, but its items are no list; name it in items"];
  const counter = offset ?? page;
  if (counter !== undefined && parameter && !mayBe(parameter.shape, "number")) {
    return [`pages by "${counter}", which is no number; make it the cursor`];
  }
  return [];
}

/** What keeps an endpoint from paging as it says. */
export function pagingFaults(endpoint: AnyEndpoint): string[] {
  const { paging } = endpoint;
  if (!paging) return [];
  const faults = optionFaults(paging);
  try {
    return faults.length > 0 ? faults : fieldFaults(paging, pagePlacesOf(endpoint, paging));
  } catch (error) {
    if (error instanceof PagingError) return [error.message];
    throw error;
  }
}
