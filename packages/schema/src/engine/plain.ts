import { holdsSecret } from "../shape/inspect.js";
import { outlineOf } from "../shape/outline.js";
import { readShape } from "../shape/read-shape.js";
import type { Shape } from "../shape/shape.js";
import { type Engine, type EngineLimits, Invalid } from "./engine.js";
import { ProblemTree, report } from "./problem-tree.js";
import { type Mode, sharing, startRun, tooDeep } from "./run.js";
import { stringifyJson } from "./stringify.js";
import { walk } from "./walk.js";

/** Walks a whole value, which is `depth` levels down. Gives the result or a `ProblemTree`. */
export function walkWhole(
  shape: Shape,
  value: unknown,
  mode: Mode,
  limits: EngineLimits,
  depth: number,
): unknown {
  return sharing.withOpenShape(shape, () => walk(shape, value, startRun(mode, limits), depth));
}

/**
 * Walks a whole value. Gives the result or an `Invalid`. Given a `depth`, it continues another
 * walk, which is the one to report a value that is too deep.
 */
export function runShape(
  shape: Shape,
  value: unknown,
  mode: Mode,
  limits: EngineLimits,
  depth?: number,
): unknown {
  try {
    const result = walkWhole(shape, value, mode, limits, depth ?? 0);
    if (!(result instanceof ProblemTree)) return result;
    // A guard says only yes or no, and wording would throw what an `xmap` threw.
    return mode === "guard" ? new Invalid([]) : report(result, limits, holdsSecret);
  } catch (error) {
    if (error !== tooDeep || depth !== undefined) throw error;
    const message = `expected at most ${limits.depth} levels of nesting, got more`;
    return new Invalid([{ path: [], code: "depth", message }]);
  }
}

/** Interprets shapes. It generates no code, so it runs under any content security policy. */
export const plainEngine: Engine = {
  outline: outlineOf,
  decoder: (codec, limits) => (wire) => runShape(readShape(codec), wire, "decode", limits),
  encoder: (codec, limits) => (value) => runShape(readShape(codec), value, "encode", limits),
  serializer: (codec, limits) => (value) => {
    const json = runShape(readShape(codec), value, "serialize", limits);
    return json instanceof Invalid ? json : stringifyJson(json);
  },
};
