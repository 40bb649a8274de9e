import { childrenOf } from "../shape/inspect.js";
import { readShape } from "../shape/read-shape.js";
import type { Shape } from "../shape/shape.js";
import { type Engine, type EngineLimits, Invalid, type Problem } from "./engine.js";
import { plainEngine } from "./plain.js";
import { ProblemTree } from "./problem-tree.js";
import { type Run, startRun } from "./run.js";
import { isOptional, walk, walkKind } from "./walk.js";

/**
 * Decodes what fits of a value, takes `null` for absence where only that fits, and keeps the rest as
 * it came. No part is refused, so neither is the array or object around it.
 */
function salvage(shape: Shape, value: unknown, run: Run, depth: number): unknown {
  const whole = walk(shape, value, startRun("decode", run.limits), depth);
  if (!(whole instanceof ProblemTree)) return whole;
  if (value === null && isOptional(shape)) return walk(shape, undefined, run, depth);
  // A user's logic is never given a value that does not fit.
  const [inner] = /conversion|refinement|custom/.test(shape.kind) ? childrenOf(shape) : [];
  const loose: Shape = shape.kind === "array" ? { kind: "array", item: shape.item } : shape;
  const parts = inner ? walk(inner, value, run, depth) : walkKind(loose, value, run, depth);
  return parts instanceof ProblemTree ? value : parts;
}

/** Each member of a recursive union meets the same parts, so their outcomes are remembered. */
function salvagingRun(limits: EngineLimits): Run {
  const known = new Map<Shape, Map<unknown, [result: unknown, kept: number]>>();
  function instead(shape: Shape, value: unknown, run: Run, depth: number): unknown {
    if (shape.kind !== "lazy" || typeof value !== "object")
      return salvage(shape, value, run, depth);
    const outcomes = known.get(shape) ?? new Map<unknown, [unknown, number]>();
    known.set(shape, outcomes);
    const before = run.kept;
    const outcome = outcomes.get(value) ?? [salvage(shape, value, run, depth), run.kept - before];
    outcomes.set(value, outcome);
    run.kept = before + outcome[1];
    return outcome[0];
  }
  return { ...startRun("decode", limits), instead };
}

/** An engine whose decoders tell of a value's problems, and then give what they can make of it. */
export function salvagingEngine(onProblems: (problems: readonly Problem[]) => void): Engine {
  return {
    ...plainEngine,
    decoder(codec, limits) {
      const decode = plainEngine.decoder(codec, limits);
      return (wire) => {
        const result = decode(wire);
        if (!(result instanceof Invalid) || result.problems[0]?.code === "depth") return result;
        onProblems(result.problems);
        return walk(readShape(codec), wire, salvagingRun(limits), 0);
      };
    },
  };
}
