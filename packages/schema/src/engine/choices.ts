import { discriminatorOf } from "../shape/inspect.js";
import type { IntersectionShape, Literal, Shape, UnionShape } from "../shape/shape.js";
import { allOf, below, mismatch, ProblemTree, scoped } from "./problem-tree.js";
import { type Fields, isObject, type Run, readField, readPart, writeField } from "./run.js";
import { walk } from "./walk.js";

/**
 * Of the members that accept a value, takes the first that keeps most of it. When none does,
 * reports the one that came closest.
 */
export function walkUnion(shape: UnionShape, value: unknown, run: Run, depth: number): unknown {
  const discriminator = discriminatorOf(shape);
  if (discriminator && !(discriminator.wireOnly && run.outbound)) {
    if (!isObject(value)) return mismatch(shape, value);
    const { name, variants } = discriminator;
    const tag = readField(value, name);
    // A tag of any other type is simply not found.
    const variant = variants.get(tag as Literal);
    if (variant) return walk(variant, value, run, depth);
    const unknownTag = mismatch({ kind: "enum", values: [...variants.keys()] }, tag);
    return below([name], unknownTag);
  }
  // A user's conversion is not asked to encode the null beside it.
  if (value === null && run.outbound && shape.members.some(({ kind }) => kind === "null"))
    return value;
  const before = run.kept;
  let best: unknown = mismatch(shape, value);
  let bestKept = 0;
  let bestRank = 0;
  let bestMember: Shape = shape;
  for (const member of shape.members) {
    if (typeof value === "object") run.outcomes ??= new Map();
    run.kept = 0;
    const result = walk(member, value, run, depth);
    const rank = rankOf(result);
    const isRival = shape.accepts && rank === accepted && bestRank === accepted;
    if (isRival && shape.accepts(bestMember, value)) break;
    if (isRival || rank > bestRank || (rank && rank === bestRank && run.kept > bestKept)) {
      bestMember = member;
      best = result;
      bestKept = run.kept;
      bestRank = rank;
    }
    if (rank === accepted && typeof value !== "object") break;
  }
  run.kept = before + bestKept;
  // With null as the only alternative, a value's secrets are those of the other member.
  return shape.members.length === 2 && shape.members[1]?.kind === "null"
    ? best
    : scoped(shape, best);
}

export const accepted = 3;

/** How close a union's member came: from 0, for a value of another type, to `accepted`. */
export function rankOf(result: unknown): number {
  if (!(result instanceof ProblemTree)) return accepted;
  if (result.code === "type" || result.code === "missing") return 0;
  return result.code === "variant" ? 1 : 2;
}

/** Takes a value through every member, and keeps what any of them keeps. */
export function walkIntersection(
  shape: IntersectionShape,
  value: unknown,
  run: Run,
  depth: number,
): unknown {
  run.outcomes ??= new Map();
  const results = shape.members.map((member) => walk(member, value, run, depth));
  const refusals = results.filter((result) => result instanceof ProblemTree);
  if (!refusals.length) return results.reduce((merged, next) => merge(merged, next, value));
  // Every member would say the same of a value of the wrong type.
  return scoped(shape, refusals.find((tree) => !rankOf(tree)) ?? allOf(refusals));
}

/** Joins what two members of an intersection made of the value `given`. */
export function merge(first: unknown, second: unknown, given: unknown): unknown {
  if (first === second) return first;
  if (Array.isArray(first) && Array.isArray(second)) {
    const longer = second.length > first.length ? second : first;
    return longer.map((_, index) => merge(first[index], second[index], readPart(given, index)));
  }
  if (!isPlain(first) || !isPlain(second)) {
    // A member that converted the value wins over one that left it alone.
    return second === undefined || (second === given && first !== undefined) ? first : second;
  }
  const merged = { ...first };
  for (const [name, part] of Object.entries(second))
    writeField(merged, name, merge(readField(first, name), part, readPart(given, name)));
  return merged;
}

function isPlain(value: unknown): value is Fields {
  return isObject(value) && Object.getPrototypeOf(value) === Object.prototype;
}
