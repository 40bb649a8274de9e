import * as t from "io-ts";
import { defaultLimits, Invalid, type Problem } from "../engine/engine.js";
import { runShape } from "../engine/plain.js";
import { ProblemTree } from "../engine/problem-tree.js";
import { startRun, tooDeep } from "../engine/run.js";
import { formatPath } from "../engine/text.js";
import { walk } from "../engine/walk.js";
import { type CodecError, pathOf } from "../shape/foreign.js";
import type { Shape } from "../shape/shape.js";

/**
 * Makes a real io-ts codec that behaves as its shape says, so its own `decode` and the engines
 * cannot disagree. The caller states the codec's type, which a shape is too untyped to give.
 */
export function codecOf<C>(name: string, shape: Shape, extras?: object): C {
  const codec = new t.Type<unknown>(
    name,
    (value): value is unknown => {
      try {
        return !(walk(shape, value, startRun("guard", defaultLimits), 0) instanceof ProblemTree);
      } catch (error) {
        if (error !== tooDeep) throw error;
        return false;
      }
    },
    (value, context) => {
      const result = runShape(shape, value, "decode", defaultLimits);
      if (!(result instanceof Invalid)) return t.success(result);
      return t.failures(
        result.problems.map(
          (problem): CodecError => ({
            value,
            context,
            message: describe(problem, pathOf(context)),
            problem,
          }),
        ),
      );
    },
    (value) => encodeOrThrow(shape, value, `Cannot encode as ${name}`),
  );
  return Object.assign(codec, extras, { "~shape": shape }) as C;
}

/** Gives the wire form of a value, or throws an error that starts with `occasion`. */
export function encodeOrThrow(shape: Shape, value: unknown, occasion: string): unknown {
  const result = runShape(shape, value, "encode", defaultLimits);
  if (!(result instanceof Invalid)) return result;
  throw new TypeError(`${occasion}: ${result.problems.map((one) => describe(one)).join("; ")}`);
}

function describe({ path, message }: Problem, above: Problem["path"] = []): string {
  const place = formatPath([...above, ...path]);
  return place ? `${place}: ${message}` : message;
}
