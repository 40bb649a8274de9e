import type { Engine, EngineLimits } from "../engine/engine.js";
import { plainEngine } from "../engine/plain.js";
import { tooDeep } from "../engine/run.js";
import type { Shape } from "../shape/shape.js";
import { shapeOf } from "../shape/shape-of.js";
import type { AnyCodec } from "../types.js";
import { functionFor } from "./emit.js";
import { escapeCount } from "./escape.js";
import { type Output, Program, rejected } from "./program.js";

type Specialised = (value: unknown, depth: number) => unknown;

/** Generates the code for a shape. It gives `rejected`, or throws `tooDeep`, for a misfit. */
export function specialise(shape: Shape, mode: Program["mode"], limits: EngineLimits): Specialised {
  const generate = (output: Output): Specialised => {
    const program = new Program(mode, limits);
    return program.link(functionFor(shape, { program, output }));
  };
  return mode === "serialize" ? adaptive(generate) : generate("value");
}

// Measured break-even: one string to escape in this many characters of output.
const charactersPerEscape = 250;
const callsBeforeRetry = 50;

/**
 * Joining strings beats `JSON.stringify` unless many of them need escaping. After such an answer,
 * the next few are checked as values and then given to `JSON.stringify`. The text is the same.
 */
function adaptive(generate: (output: Output) => Specialised): Specialised {
  const join = generate("text");
  let check: Specialised | undefined;
  let callsLeft = 0;
  return (value, depth) => {
    if (callsLeft > 0) {
      callsLeft--;
      check ??= generate("value");
      const json = check(value, depth);
      return json === rejected ? json : JSON.stringify(json);
    }
    const before = escapeCount();
    const text = join(value, depth);
    if (typeof text === "string" && (escapeCount() - before) * charactersPerEscape > text.length)
      callsLeft = callsBeforeRetry;
    return text;
  };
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
const generated = new WeakMap<AnyCodec, Map<string, Specialised>>();

function codeFor(codec: AnyCodec, mode: Program["mode"], limits: EngineLimits): Specialised {
  if (!generationIsAllowed()) return () => rejected;
  const key = `${mode} ${limits.depth}`;
  const known = generated.get(codec) ?? new Map<string, Specialised>();
  const code = known.get(key) ?? specialise(shapeOf(codec), mode, limits);
  generated.set(codec, known.set(key, code));
  return code;
}

function fastPath<Result>(
  codec: AnyCodec,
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
      if (error !== tooDeep) throw error;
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
  decoder: (codec, limits) => fastPath(codec, "decode", limits, plainEngine.decoder(codec, limits)),
  encoder: (codec, limits) => fastPath(codec, "encode", limits, plainEngine.encoder(codec, limits)),
  serializer: (codec, limits) =>
    fastPath(codec, "serialize", limits, plainEngine.serializer(codec, limits)),
};
