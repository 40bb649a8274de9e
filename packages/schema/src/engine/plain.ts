import type { Shape } from "../shape/shape.js";
import { shapeOf } from "../shape/shape-of.js";
import { type Engine, type EngineLimits, Invalid } from "./engine.js";
import { ProblemTree, report } from "./problem-tree.js";
import { type Mode, startRun, tooDeep } from "./run.js";
import { walk } from "./walk.js";

/** Walks a whole value. Gives the result or an `Invalid`. */
export function runShape(shape: Shape, value: unknown, mode: Mode, limits: EngineLimits): unknown {
  try {
    const result = walk(shape, value, startRun(mode, limits), 0);
    return result instanceof ProblemTree ? report(result, limits) : result;
  } catch (error) {
    if (error !== tooDeep) throw error;
    const message = `expected at most ${limits.depth} levels of nesting, got more`;
    return new Invalid([{ path: [], code: "depth", message }]);
  }
}

/** Interprets shapes. It generates no code, so it runs under any content security policy. */
export const plainEngine: Engine = {
  decoder: (codec, limits) => (wire) => runShape(shapeOf(codec), wire, "decode", limits),
  encoder: (codec, limits) => (value) => runShape(shapeOf(codec), value, "encode", limits),
  serializer: (codec, limits) => (value) => {
    const json = runShape(shapeOf(codec), value, "serialize", limits);
    return json instanceof Invalid ? json : JSON.stringify(json);
  },
};
