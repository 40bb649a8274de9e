import type { Engine, EngineLimits } from "../engine/engine.js";
import { plainEngine } from "../engine/plain.js";
import { tooDeep } from "../engine/run.js";
import { stringifyJson } from "../engine/stringify.js";
import type { Shape } from "../shape/shape.js";
import { shapeOf } from "../shape/shape-of.js";
import { supportEveryLibrary } from "../standard/libraries/every-library.js";
import type { AnySchema } from "../types.js";
import { functionFor } from "./emit.js";
import { printerFor } from "./printer.js";
import { Program, rejected } from "./program.js";
import { undecided } from "./zod/checks.js";

type Specialised = (value: unknown, depth: number) => unknown;

/** Generates the code for a shape. It gives `rejected`, or throws `tooDeep`, for an invalid value. */
export function specialise(shape: Shape, mode: Program["mode"], limits: EngineLimits): Specialised {
  supportEveryLibrary();
  const program = new Program(mode, limits);
  const check = program.link(functionFor(shape, { program }));
  if (mode !== "serialize") return check;
  const print = isPlatformFaster() ? (json: unknown) => stringifyJson(json) : printerFor(shape);
  return (value, depth) => {
    const json = check(value, depth);
    return json === rejected ? json : print(json);
  };
}

/** From V8 13.8 on, `JSON.stringify` beats the printer, which also needs Node's `Buffer`. */
function isPlatformFaster(): boolean {
  const [major = Infinity, minor = 0] =
    globalThis.process?.versions?.v8?.split(".").map(Number) ?? [];
  return typeof Buffer === "undefined" || major > 13 || (major === 13 && minor >= 8);
}

let canGenerate: boolean | undefined;

function generationIsAllowed(): boolean {
  try {
    canGenerate ??= new Function("return true")() === true;
  } catch {
    canGenerate = false;
  }
  return canGenerate;
}

// Endpoints share codecs, and shared code is made once and warms up sooner.
const generated = new WeakMap<AnySchema, Map<string, Specialised>>();

function codeFor(codec: AnySchema, mode: Program["mode"], limits: EngineLimits): Specialised {
  if (!generationIsAllowed()) return () => rejected;
  const key = `${mode} ${limits.depth}`;
  const known = generated.get(codec) ?? new Map<string, Specialised>();
  const code = known.get(key) ?? specialise(shapeOf(codec), mode, limits);
  generated.set(codec, known.set(key, code));
  return code;
}

function fastPath<Result>(
  codec: AnySchema,
  mode: Program["mode"],
  limits: EngineLimits,
  plain: (value: unknown) => Result,
): (value: unknown) => Result {
  let code: Specialised | undefined;
  return (value) => {
    code ??= codeFor(codec, mode, limits);
    try {
      const result = code(value, 0);
      // The code was generated to give what `plain` gives.
      if (result !== rejected) return result as Result;
    } catch (error) {
      if (error !== tooDeep && error !== undecided) throw error;
    }
    return plain(value);
  };
}

/**
 * Generates code for each codec on its first use. That code only accepts: a value that it refuses
 * goes once through the plain engine, for the messages. Where code generation is forbidden, every
 * value does.
 */
export const compiledEngine: Engine = {
  outline: plainEngine.outline,
  decoder: (codec, limits) => fastPath(codec, "decode", limits, plainEngine.decoder(codec, limits)),
  encoder: (codec, limits) => fastPath(codec, "encode", limits, plainEngine.encoder(codec, limits)),
  serializer: (codec, limits) =>
    fastPath(codec, "serialize", limits, plainEngine.serializer(codec, limits)),
};
