import { childrenOf } from "../shape/inspect.js";
import type { Shape } from "../shape/shape.js";
import { shapeOf } from "../shape/shape-of.js";
import { type Engine, Invalid, type Problem } from "./engine.js";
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
  const parts = inner ? walk(inner, value, run, depth) : walkKind(shape, value, run, depth);
  return parts instanceof ProblemTree ? value : parts;
}

/** An engine whose decoders tell of a value's problems, and then give what they can make of it. */
export function salvagingEngine(onMisfit: (problems: readonly Problem[]) => void): Engine {
  return {
    ...plainEngine,
    decoder(codec, limits) {
      const decode = plainEngine.decoder(codec, limits);
      return (wire) => {
        const result = decode(wire);
        if (!(result instanceof Invalid) || result.problems[0]?.code === "depth") return result;
        onMisfit(result.problems);
        return salvage(
          shapeOf(codec),
          wire,
          { ...startRun("decode", limits), instead: salvage },
          0,
        );
      };
    },
  };
}
