import type { Shape } from "../shape/shape.js";
import { type Outcomes, type Run, sharing } from "./run.js";
import { walkKind, walkOnce } from "./walk.js";

/** The shapes whose walks have not ended. There are several when a user's logic calls our codecs. */
const openShapes: Shape[] = [];

/** Outcomes by kind of run, from when a shape is first entered from within itself. */
let shared: Record<string, Outcomes> | undefined;

/**
 * Runs the walk of a whole value. A custom codec inside recursion starts a new one at each level,
 * and more than once, since it checks and then encodes. Those walks share their outcomes.
 */
function withOpenShape(shape: Shape, walkValue: () => unknown): unknown {
  if (openShapes.includes(shape)) shared ??= {};
  const level = openShapes.push(shape) - 1;
  try {
    return walkValue();
  } finally {
    openShapes.length = level;
    if (!level) shared = undefined;
  }
}

function join(run: Run): Run {
  if (!shared) return run;
  const kind = run.mode + run.lenient;
  shared[kind] ??= new Map();
  return { ...run, outcomes: shared[kind], instead: run.mode === "prune" ? pruneOnce : walkShared };
}

const walkShared: typeof walkKind = (shape, value, run, depth) =>
  walkOnce(shape, value, run, depth, walkKind);

/** A pruned value is walked again at the next level of a recursion, so its outcome is kept too. */
function pruneOnce(shape: Shape, value: unknown, run: Run, depth: number): unknown {
  const result = walkOnce(shape, value, run, depth, pruneOrKeep);
  const known = run.outcomes?.get(shape);
  const outcome = known?.get(value);
  if (outcome) known?.set(result, outcome);
  return result;
}

function pruneOrKeep(shape: Shape, value: unknown, run: Run, depth: number): unknown {
  const pruned = walkKind(shape, value, run, depth);
  // `walkOnce` gives only objects.
  return isCopy(pruned, value as object) ? value : pruned;
}

function isCopy(result: unknown, value: object): boolean {
  if (!result || Object.getPrototypeOf(result) !== Object.getPrototypeOf(value)) return false;
  const copied = Object.entries(result).flat();
  const given = Object.entries(value).flat();
  return copied.length === given.length && given.every((part, at) => part === copied[at]);
}

/** From now on, recursion through custom codecs takes linear time. */
export function shareOutcomes(): void {
  Object.assign(sharing, { join, withOpenShape });
}
