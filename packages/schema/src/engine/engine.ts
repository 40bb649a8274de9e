import type { Outline } from "../shape/outline.js";
import type { AnySchema } from "../types.js";
import { acrossCopies } from "./copies.js";

/** One thing that is wrong with a value. */
export interface Problem {
  /** The keys and indexes that lead to it. */
  readonly path: readonly (string | number)[];
  /**
   * "missing", "type", "constraint", "empty" (a constraint that the empty string fails), "invalid"
   * (a codec's own logic said no) or "depth".
   */
  readonly code: string;
  /** Without the path: `expected an integer, got "x"`. */
  readonly message: string;
}

/** A refused value. Engines return it and never throw it. */
class Refused {
  declare readonly problems: readonly Problem[];
  constructor(problems: readonly Problem[]) {
    this.problems = problems;
  }
}

export type Invalid = Refused;
export const Invalid: typeof Refused = /* @__PURE__ */ acrossCopies("invalid 1", Refused);

/** Bounds on the work that one value can cause. */
export interface EngineLimits {
  /** How many arrays and objects may nest. */
  readonly depth: number;
  /** One more problem than this is collected, so that the caller can tell that it cut the list. */
  readonly messages: number;
  /** How many characters of a value a message shows. */
  readonly echo: number;
}

/** The limits that apply where nobody sets them. */
export const defaultLimits: EngineLimits = { depth: 256, messages: 100, echo: 80 };

/** Runs codecs. Everywhere, `undefined` means absent. */
export interface Engine {
  /** How a codec's value is read from text and written as text. */
  outline(codec: AnySchema): Outline;
  /** From a JSON value to the received value, or an `Invalid`. */
  decoder(codec: AnySchema, limits: EngineLimits): (wire: unknown) => unknown;
  /** From a sent value to a checked JSON value with only described fields, or an `Invalid`. */
  encoder(codec: AnySchema, limits: EngineLimits): (value: unknown) => unknown;
  /** As `encoder`, but to JSON text. */
  serializer(
    codec: AnySchema,
    limits: EngineLimits,
  ): (value: unknown) => string | undefined | Invalid;
}
