import type { Shape } from "../shape/shape.js";
import { acrossCopies } from "./copies.js";
import type { EngineLimits } from "./engine.js";
import { hasTag } from "./realms.js";

/**
 * "decode" reads JSON. "encode" makes JSON, "serialize" too but refuses files, and "guard" too but
 * wants a received value. "prune" checks and strips JSON that stays JSON, and runs no user's logic.
 */
export type Mode = "decode" | "encode" | "serialize" | "guard" | "prune";

/** What a shape made of a value, how many parts of it were kept, and how many levels it has. */
export type Outcome = readonly [result: unknown, kept: number, height: number];

export type Outcomes = Map<Shape, Map<unknown, Outcome>>;

/** The state of one walk over one value. */
export interface Run {
  readonly mode: Mode;
  /** The value is the program's, not the wire's. */
  readonly outbound: boolean;
  readonly limits: EngineLimits;
  /** A prune of what has arrived, which a codec's own logic will judge afterwards. */
  readonly lenient: boolean;
  /** Takes the place of `walk`, for every part of the value. */
  readonly instead?: (shape: Shape, value: unknown, run: Run, depth: number) => unknown;
  /** Counts the fields and items that were kept: a union prefers the member that keeps most. */
  kept: number;
  /** The greatest depth that was reached. */
  deepest: number;
  /** Exists once a value may be visited twice, and keeps recursion linear. */
  outcomes: Outcomes | undefined;
}

/** What keeps recursion through custom codecs linear. `shareOutcomes` puts it here. */
export interface Sharing {
  join(run: Run): Run;
  withOpenShape(shape: Shape, walkValue: () => unknown): unknown;
}

export const sharing: Sharing = {
  join: (run) => run,
  withOpenShape: (_, walkValue) => walkValue(),
};

/** Starts a walk. */
export function startRun(mode: Mode, limits: EngineLimits, lenient = false): Run {
  const outbound = mode !== "decode" && mode !== "prune";
  return sharing.join({
    mode,
    outbound,
    limits,
    lenient,
    kept: 0,
    deepest: 0,
    outcomes: undefined,
  });
}

/** Thrown to end the whole walk, since no other branch of a union can make a value shallower. */
export const tooDeep: object = /* @__PURE__ */ acrossCopies("deep 1", {});

/** Steps into an array or object, and gives the depth of what it holds. */
export function descend(run: Run, depth: number): number {
  if (depth >= run.limits.depth) throw tooDeep;
  if (depth >= run.deepest) run.deepest = depth + 1;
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
  return hasTag(value, "Object");
}

/** Reads a field. A class's getters count, but what every object inherits does not. */
export function readField(source: Fields, name: string): unknown {
  return name in Object.prototype && !Object.hasOwn(source, name) ? undefined : source[name];
}

/** Reads a field or an item of a value that may have none. */
export function readPart(source: unknown, key: string | number): unknown {
  // An array's items are its fields.
  return typeof source === "object" && source ? readField(source as Fields, `${key}`) : undefined;
}

/** Writes a field as plain data, whatever its name. */
export function writeField(target: Fields, name: string, value: unknown): void {
  if (name !== "__proto__") target[name] = value;
  else {
    const data = { value, enumerable: true, writable: true, configurable: true };
    Object.defineProperty(target, name, data);
  }
}
