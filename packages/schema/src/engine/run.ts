import type { Shape } from "../shape/shape.js";
import type { EngineLimits } from "./engine.js";

/**
 * "decode" reads JSON. "encode" makes JSON, "serialize" too but refuses files, and "guard" too but
 * wants a received value. "prune" checks and strips JSON that stays JSON, and runs no user's logic.
 */
export type Mode = "decode" | "encode" | "serialize" | "guard" | "prune";

/** What a shape made of a value, at which depth, and how many parts of it were kept. */
type Outcome = readonly [depth: number, result: unknown, kept: number];

/** The state of one walk over one value. */
export interface Run {
  readonly mode: Mode;
  /** The value is the program's, not the wire's. */
  readonly outbound: boolean;
  readonly limits: EngineLimits;
  /** Counts the fields and items that were kept: a union prefers the member that keeps most. */
  kept: number;
  /** Exists once a value may be visited twice, and keeps recursive unions linear. */
  outcomes: Map<Shape, Map<unknown, Outcome>> | undefined;
  /** A prune of what has arrived, which a codec's own logic will judge afterwards. */
  lenient?: boolean;
}

/** Starts a walk. */
export function startRun(mode: Mode, limits: EngineLimits): Run {
  const outbound = mode !== "decode" && mode !== "prune";
  return { mode, outbound, limits, kept: 0, outcomes: undefined };
}

/** Thrown to end the whole walk, since no other branch of a union can make a value shallower. */
export const tooDeep: object = {};

/** Steps into an array or object, and gives the depth of what it holds. */
export function descend(run: Run, depth: number): number {
  if (depth >= run.limits.depth) throw tooDeep;
  return depth + 1;
}

/** An object whose fields can be read. */
export type Fields = Record<string, unknown>;

/** Whether a value is an object and not an array. */
export function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Whether an object keeps its content in fields, unlike a Map, a Date or a Promise. */
export function isRecord(value: unknown): value is Fields {
  return Object.prototype.toString.call(value) === "[object Object]";
}

/** Reads a field. A class's getters count, but what every object inherits does not. */
export function readField(source: Fields, name: string): unknown {
  return name in Object.prototype && !Object.hasOwn(source, name) ? undefined : source[name];
}

/** Writes a field as plain data, whatever its name. */
export function writeField(target: Fields, name: string, value: unknown): void {
  if (name !== "__proto__") target[name] = value;
  else {
    const data = { value, enumerable: true, writable: true, configurable: true };
    Object.defineProperty(target, name, data);
  }
}
