import * as t from "io-ts";
import { caller } from "../engine/custom.js";
import { defaultLimits, Invalid, type Problem } from "../engine/engine.js";
import { runShape } from "../engine/plain.js";
import type { Mode } from "../engine/run.js";
import { formatPath } from "../engine/text.js";
import { type CodecError, pathOf } from "../shape/foreign.js";
import type { Shape } from "../shape/shape.js";

/**
 * Makes a real io-ts codec that behaves as its shape says, so its own `decode` and the engines
 * cannot disagree. The caller states the codec's type, which a shape is too untyped to give.
 */
export function codecOf<C>(name: string, shape: Shape, extras?: object): C {
  const codec = new t.Type<unknown>(
    name,
    (value): value is unknown => !(run(shape, value, "guard") instanceof Invalid),
    (value, context) => {
      const result = run(shape, value, "decode");
      if (!(result instanceof Invalid)) return t.success(result);
      return t.failures(
        result.problems.map(
          (problem): CodecError => ({
            value,
            context,
            problem,
            // Only a reporter reads it, and inside recursion it would be worded at every level.
            get message() {
              return describe(problem, pathOf(context));
            },
            set message(message) {
              Object.defineProperty(this, "message", { value: message });
            },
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
  const result = run(shape, value, "encode");
  if (!(result instanceof Invalid)) return result;
  throw new TypeError(`${occasion}: ${result.problems.map((one) => describe(one)).join("; ")}`);
}

function run(shape: Shape, value: unknown, mode: Mode): unknown {
  return runShape(shape, value, mode, caller?.limits ?? defaultLimits, caller?.depth);
}

function describe({ path, message }: Problem, above: Problem["path"] = []): string {
  const place = formatPath([...above, ...path]);
  return place ? `${place}: ${message}` : message;
}
