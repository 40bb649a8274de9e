import { ProblemTree } from "../engine/problem-tree.js";
import { isRecord, readPart } from "../engine/run.js";
import { childrenOf, discriminatorOf, someShape } from "../shape/inspect.js";
import type { Literal, Shape, UnionShape } from "../shape/shape.js";
import { accepts } from "./parse.js";
import { sources } from "./read.js";

export interface RevivedUnion extends UnionShape {
  /** Stands in for `accepts` where the members cannot be run. */
  readonly fits?: UnionShape["accepts"];
}

const converting = new WeakMap<Shape, boolean>();

function converts(shape: Shape): boolean {
  const found = converting.get(shape) ?? someShape(shape, ({ kind }) => kind === "conversion");
  converting.set(shape, found);
  return found;
}

/**
 * Turns JSON into a schema's input, by making the Dates, bigints, Sets and Maps that it asks for.
 * It drops nothing and refuses nothing: both are left to the schema.
 */
export function revive(shape: Shape | undefined, json: unknown): unknown {
  if (json == null || !shape || !converts(shape)) return json;
  const type = Array.isArray(json)
    ? "array"
    : isRecord(json)
      ? "object"
      : typeof json === "string" && "string";
  switch (shape.kind) {
    case "conversion": {
      const value = shape.inner.kind === type ? shape.decode(revive(shape.inner, json)) : json;
      return value instanceof ProblemTree ? json : value;
    }
    case "array":
    case "tuple":
      if (!Array.isArray(json)) return json;
      return json.map((item, index) =>
        revive(shape.kind === "array" ? shape.item : (shape.items[index] ?? shape.rest), item),
      );
    case "object":
      if (!isRecord(json)) return json;
      return Object.fromEntries(
        Object.entries(json).map(([name, part]) => [
          name,
          revive(
            shape.fields.find((field) => field.name === name)?.shape ?? shape.rest?.value,
            part,
          ),
        ]),
      );
    case "union":
      return reviveUnion(shape, json);
    default:
      // A `preprocess` gets what arrived, if it can make something of that.
      if ("isOpen" in shape && shape.isOpen && accepts(sources.get(shape), json)) return json;
      return childrenOf(shape).reduce<unknown>((value, child) => revive(child, value), json);
  }
}

/** The first member that accepts its own reading of the JSON is the one that the schema will take. */
function reviveUnion(shape: RevivedUnion, json: unknown): unknown {
  const tag = discriminatorOf(shape);
  // A tag of any other type is simply not found.
  if (tag) return revive(tag.variants.get(readPart(json, tag.name) as Literal), json);
  const fits = shape.accepts ?? shape.fits;
  const readings = shape.members
    .map((member) => [member, revive(member, json)] as const)
    .filter(([member, value]) => value !== json || fits?.(member, json));
  // A single candidate is not tried first, which would cost a parse at each level of a recursion.
  const chosen = (readings[1] && readings.find((reading) => fits?.(...reading))) ?? readings[0];
  return chosen ? chosen[1] : json;
}
