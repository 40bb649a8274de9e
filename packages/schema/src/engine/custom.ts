import type { CustomShape } from "../shape/shape.js";
import { anyJson, measure } from "./containers.js";
import type { EngineLimits } from "./engine.js";
import { ProblemTree, scoped } from "./problem-tree.js";
import { type Run, startRun } from "./run.js";
import { walk } from "./walk.js";

/** The walk that a custom codec's logic was called from. Our codecs inside that logic continue it. */
export let caller: { readonly limits: EngineLimits; readonly depth: number } | undefined;

/** The shape of a Standard Schema, which knows better than its wire shape what travels. */
export interface SelfWalkingShape extends CustomShape {
  readonly walk?: (value: unknown, run: Run, depth: number) => unknown;
}

/** Opaque logic has the last word on what is valid, and its wire shape on what travels. */
export function walkCustom(
  shape: SelfWalkingShape,
  value: unknown,
  run: Run,
  depth: number,
): unknown {
  if (run.mode === "prune" && !shape.walk) return pruneCustom(shape, value, run, depth);
  const outer = caller;
  caller = { limits: run.limits, depth };
  try {
    if (shape.walk) return scoped(shape, shape.walk(value, run, depth));
    return (run.outbound ? encodeCustom : decodeCustom)(shape, value, run, depth);
  } finally {
    caller = outer;
  }
}

export function pruneCustom(shape: CustomShape, value: unknown, run: Run, depth: number): unknown {
  const { kept } = run;
  const pruned = walk(shape.wire ?? anyJson, value, run, depth);
  if (!(pruned instanceof ProblemTree) || !run.lenient || shape.encode) return pruned;
  // A wrapper such as `withFallback` may accept an invalid value. What is around it is still pruned.
  run.kept = kept;
  return value;
}

function encodeCustom(shape: CustomShape, value: unknown, run: Run, depth: number): unknown {
  if (!shape.encode) return walk(shape.wire ?? anyJson, value, run, depth);
  const json = shape.encode(value, run.limits);
  if (json instanceof ProblemTree) return scoped(shape, json);
  return json === undefined || run.mode === "guard" ? json : prune(shape, json, run, depth);
}

function decodeCustom(shape: CustomShape, value: unknown, run: Run, depth: number): unknown {
  // The logic may recurse, so it never meets a value that is too deep.
  measure(value, startRun("decode", run.limits), depth);
  const pruned = prune(shape, value, run, depth);
  const fits = !(pruned instanceof ProblemTree);
  return scoped(shape, shape.decode(fits ? pruned : value, !fits && shape.wire && pruned));
}

/** Checks JSON against the wire shape, and drops the fields that it does not describe. */
export function prune(
  { wire = anyJson }: CustomShape,
  json: unknown,
  run: Run,
  depth: number,
): unknown {
  const pruning = startRun("prune", run.limits, !run.outbound);
  const pruned = walk(wire, json, pruning, depth);
  run.kept += pruning.kept;
  run.deepest = Math.max(run.deepest, pruning.deepest);
  return pruned;
}
