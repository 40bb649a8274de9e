import * as t from "io-ts";
import { caller } from "../engine/custom.js";
import { defaultLimits, Invalid, type Problem } from "../engine/engine.js";
import { loadExtras } from "../engine/load-extras.js";
import { runShape } from "../engine/plain.js";
import type { Mode } from "../engine/run.js";
import { formatPath } from "../engine/text.js";
import { type CodecError, pathOf } from "../shape/foreign.js";
import type { Shape } from "../shape/shape.js";
import { support } from "../standard/support.js";
import type { JsonSchemaConverter, StandardProps } from "../types.js";

/**
 * Makes a real io-ts codec that behaves as its shape says, so its own `decode` and the engines
 * cannot disagree. The caller states the codec's type, which a shape is too untyped to give.
 */
export function codecOf<C>(name: string, shape: Shape, members?: object): C {
  loadExtras();
  return plainCodecOf(name, shape, members);
}

/** `codecOf` for a shape with no conversion, file, default or limits on an array, and so less code. */
export function plainCodecOf<C>(name: string, shape: Shape, members?: object): C {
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
  return Object.assign(codec, members, { "~shape": shape, "~standard": standardProps(shape) }) as C;
}

/** Makes the codec of a shape a Standard Schema. */
export function standardProps(shape: Shape): StandardProps<unknown, unknown> {
  return {
    version: 1,
    vendor: "endpoints-ts",
    // Absent in a bundle, as the type says in words.
    jsonSchema: support.converterOf?.(shape) as JsonSchemaConverter,
    validate(given) {
      const json = run(shape, given, "encode");
      const value = run(shape, json instanceof Invalid ? given : json, "decode");
      if (!(value instanceof Invalid)) return { value };
      return { issues: (json instanceof Invalid ? json : value).problems };
    },
  };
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
