import type { CustomShape, LazyShape, Shape } from "../shape/shape.js";
import { walkIntersection, walkUnion } from "./choices.js";
import { anyJson, inPlace, measure, walkAny, walkItems, walkObject } from "./containers.js";
import { defaultLimits } from "./engine.js";
import { mismatch, ProblemTree, scoped, unmet } from "./problem-tree.js";
import { type Run, startRun } from "./run.js";

/** Takes a value through a shape, in the run's direction. Gives the result or a `ProblemTree`. */
export function walk(shape: Shape, value: unknown, run: Run, depth: number): unknown {
  const { mode, outbound } = run;
  switch (shape.kind) {
    case "any":
      if (mode === "decode") measure(value, run, depth);
      return mode === "decode" || mode === "guard" ? value : walkAny(value, run, depth);
    case "never":
      return mismatch(shape, value);
    case "null":
      return value === null ? value : mismatch(shape, value);
    case "boolean":
      return typeof value === "boolean" ? value : mismatch(shape, value);
    case "string":
      return typeof value === "string"
        ? checked(value, shape.check?.(value))
        : mismatch(shape, value);
    case "number":
      if (typeof value !== "number" || !(shape.integer ? Number.isInteger : Number.isFinite)(value))
        return mismatch(shape, value);
      return shape.integer && !Number.isSafeInteger(value)
        ? unmet("an integer below 2^53 in size", value)
        : checked(value, shape.check?.(value));
    case "enum":
      return shape.values.some((allowed) => allowed === value) ? value : mismatch(shape, value);
    case "file":
      if (!(value instanceof Blob)) return mismatch(shape, value);
      return mode === "serialize" ? mismatch(anyJson, value) : checked(value, shape.check(value));
    case "array":
    case "tuple":
      return walkItems(shape, value, run, depth);
    case "object":
      return walkObject(shape, value, run, depth);
    case "union":
      return walkUnion(shape, value, run, depth);
    case "intersection":
      return walkIntersection(shape, value, run, depth);
    case "optional": {
      if (value !== undefined) {
        const result = walk(shape.inner, value, run, depth);
        return shape.defers ? result : inPlace(shape.inner, value, result, run);
      }
      if (shape.default && mode === "guard") return mismatch(shape, value);
      if (mode !== "decode") return undefined;
      if (shape.default) return walk(shape.inner, shape.default(), startRun(mode, run.limits), 0);
      const meaning = shape.defers ? walk(shape.inner, value, run, depth) : undefined;
      return meaning instanceof ProblemTree ? undefined : meaning;
    }
    case "lazy":
      return walkLazy(shape, value, run, depth);
    case "annotated": {
      const result = walk(shape.inner, value, run, depth);
      return shape.secret ? scoped(shape, result) : result;
    }
    case "refinement": {
      const result = walk(shape.inner, value, run, depth);
      if (result instanceof ProblemTree || mode === "prune") return result;
      if (shape.predicate(outbound ? value : result)) return result;
      return scoped(shape, unmet(shape.expected, value, "invalid"));
    }
    case "conversion": {
      if (!outbound) {
        const result = walk(shape.inner, value, run, depth);
        if (result instanceof ProblemTree || mode === "prune") return result;
        return scoped(shape, shape.decode(result));
      }
      if (value === undefined && !isOptional(shape.inner)) return mismatch(shape, value);
      const inner = scoped(shape, shape.encode(value));
      if (inner instanceof ProblemTree) return inner;
      return walk(
        shape.inner,
        inner,
        mode === "guard" ? startRun("encode", run.limits) : run,
        depth,
      );
    }
    case "custom":
      return walkCustom(shape, value, run, depth);
  }
}

/** Whether a shape accepts an absent value. For opaque logic, this is found by asking it. */
export function isOptional(shape: Shape): boolean {
  if (shape.kind === "optional") return true;
  try {
    return !(walk(shape, undefined, startRun("decode", defaultLimits), 0) instanceof ProblemTree);
  } catch {
    return false;
  }
}

function checked(value: unknown, expected: string | undefined): unknown {
  return expected === undefined ? value : unmet(expected, value);
}

function walkLazy(shape: LazyShape, value: unknown, run: Run, depth: number): unknown {
  if (!run.outcomes || typeof value !== "object") return walk(shape.resolve(), value, run, depth);
  const outcomes = run.outcomes.get(shape) ?? new Map();
  run.outcomes.set(shape, outcomes);
  const before = run.kept;
  let outcome = outcomes.get(value);
  if (outcome?.[0] !== depth) {
    outcome = [depth, walk(shape.resolve(), value, run, depth), run.kept - before];
    outcomes.set(value, outcome);
  }
  run.kept = before + outcome[2];
  return outcome[1];
}

/** Opaque logic has the last word on what is valid, and its wire shape on what travels. */
function walkCustom(shape: CustomShape, value: unknown, run: Run, depth: number): unknown {
  const wire = shape.wire ?? anyJson;
  const prune = (json: unknown): unknown => {
    const pruning = startRun("prune", run.limits);
    pruning.lenient = !run.outbound;
    const pruned = walk(wire, json, pruning, depth);
    run.kept += pruning.kept;
    return pruned;
  };
  if (run.mode === "prune") {
    const { kept } = run;
    const pruned = walk(wire, value, run, depth);
    if (!(pruned instanceof ProblemTree) || !run.lenient || shape.encode) return pruned;
    // A wrapper such as `withFallback` may accept a misfit, and what is around it is still pruned.
    run.kept = kept;
    return value;
  }
  if (run.outbound) {
    if (!shape.encode) return walk(wire, value, run, depth);
    const json = shape.encode(value, run.limits);
    if (json instanceof ProblemTree) return scoped(shape, json);
    return json === undefined || run.mode === "guard" ? json : prune(json);
  }
  // The logic may recurse, so it never meets a value that is too deep.
  measure(value, startRun("decode", run.limits), depth);
  const pruned = prune(value);
  const fits = !(pruned instanceof ProblemTree);
  return scoped(shape, shape.decode(fits ? pruned : value, !fits && shape.wire && pruned));
}
