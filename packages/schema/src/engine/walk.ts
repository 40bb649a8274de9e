import { noteSecret } from "../secrets/collect.js";
import type { Shape } from "../shape/shape.js";
import { walkIntersection, walkUnion } from "./choices.js";
import { inPlace, measure, walkAny, walkItems, walkObject } from "./containers.js";
import { walkCustom } from "./custom.js";
import { defaultLimits } from "./engine.js";
import { extras } from "./extras.js";
import { mismatch, ProblemTree, scoped, unmet } from "./problem-tree.js";
import { descend, type Outcome, type Run, startRun } from "./run.js";

// The number's last digits are already lost. A reader that has the text puts them back.
export const ROUNDED =
  "expected an integer below 2^53 in size, or else s.int64() (import --int64), got about";

/** Takes a value through a shape, in the run's direction. Gives the result or a `ProblemTree`. */
export function walk(shape: Shape, value: unknown, run: Run, depth: number): unknown {
  if (run.instead) return run.instead(shape, value, run, depth);
  // Within one walk, only these two can lead any deeper than the shape is.
  const mayRepeat = run.outcomes && (shape.kind === "lazy" || shape.kind === "any");
  return mayRepeat
    ? walkOnce(shape, value, run, depth, walkKind)
    : walkKind(shape, value, run, depth);
}

export function walkKind(shape: Shape, value: unknown, run: Run, depth: number): unknown {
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
      // Comparing a bigint with a number is exact.
      if (shape.reread && typeof value === "bigint")
        return checked(value, shape.check?.(value as never));
      if (typeof value !== "number" || !(shape.integer ? Number.isInteger : Number.isFinite)(value))
        return mismatch(shape, value);
      return shape.integer && !Number.isSafeInteger(value)
        ? new ProblemTree("constraint", (show) => `${ROUNDED} ${show(value)}`)
        : checked(value, shape.check?.(value));
    case "enum":
      return shape.values.some((allowed) => allowed === value) ? value : mismatch(shape, value);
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
      if (shape.default) return extras.walk(shape, value, run, depth, walk);
      if (mode !== "decode") return undefined;
      const meaning = shape.defers ? walk(shape.inner, value, run, depth) : undefined;
      return meaning instanceof ProblemTree ? undefined : meaning;
    }
    case "lazy":
      return walk(shape.resolve(), value, run, depth);
    case "annotated": {
      const result = walk(shape.inner, value, run, depth);
      if (shape.secret) noteSecret(outbound ? result : value);
      return shape.secret ? scoped(shape, result) : result;
    }
    case "refinement": {
      const result = walk(shape.inner, value, run, depth);
      if (result instanceof ProblemTree || mode === "prune") return result;
      if (shape.predicate(outbound ? value : result)) return result;
      return scoped(shape, unmet(shape.expected, value, "invalid"));
    }
    case "conversion":
    case "file":
      return extras.walk(shape, value, run, depth, walk);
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

/** The value, unless a check has said what it expected instead. */
export function checked(value: unknown, expected: string | undefined): unknown {
  return expected === undefined ? value : unmet(expected, value);
}

/** Walks a value unless its outcome for this shape is known. */
export function walkOnce(
  shape: Shape,
  value: unknown,
  run: Run,
  depth: number,
  walkFresh: typeof walkKind,
): unknown {
  if (typeof value !== "object" || !value) return walkKind(shape, value, run, depth);
  const { kept, deepest, outcomes } = run;
  const known = outcomes?.get(shape) ?? new Map<unknown, Outcome>();
  outcomes?.set(shape, known);
  let outcome = known.get(value);
  if (!outcome) {
    run.deepest = depth;
    outcome = [walkFresh(shape, value, run, depth), run.kept - kept, run.deepest - depth];
    known.set(value, outcome);
  }
  const [result, ownKept, height] = outcome;
  run.kept = kept + ownKept;
  run.deepest = deepest;
  descend(run, depth + height - 1);
  return result;
}
