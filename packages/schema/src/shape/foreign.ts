import type * as t from "io-ts";
import { measure } from "../engine/containers.js";
import type { EngineLimits, Problem } from "../engine/engine.js";
import { allOf, below, type ProblemTree, refused, unmet } from "../engine/problem-tree.js";
import { startRun } from "../engine/run.js";
import { readShape, unionShape } from "./read-shape.js";
import type { CustomShape, Shape } from "./shape.js";

/** An io-ts error. Ours also carry the problem that they were made from. */
export interface CodecError extends t.ValidationError {
  readonly problem?: Problem;
}

/** The shape of a codec that keeps its own logic. `findWire` is asked once, when first needed. */
export function customShape(
  codec: t.Type<unknown>,
  findWire: () => Shape | undefined,
  encodesAsWire = false,
): CustomShape {
  const label = codec.name;
  const decode = (json: unknown, wireProblems: unknown): unknown => {
    const result = codec.decode(json);
    if (result._tag === "Right") return result.right;
    const errors: readonly CodecError[] = result.left;
    // The wire shape words a refusal better than io-ts, but not better than the user.
    if (wireProblems && errors.every((error) => error.problem || !error.message))
      return wireProblems;
    return errors.length ? allOf(errors.map(problemTreeOf)) : unmet(label, json, "invalid");
  };
  const checkAndEncode = (value: unknown): unknown =>
    // NaN and an invalid Date pass the guards of io-ts-types, and would travel as text or throw.
    codec.is(value) && !Number.isNaN(value instanceof Date ? +value : value)
      ? codec.encode(value)
      : unmet(label, value, "type");
  const encode = (value: unknown, limits: EngineLimits): unknown => {
    try {
      return checkAndEncode(value);
    } catch (error) {
      // A value that overflowed the stack is refused as too deep. It cannot be measured first,
      // since a custom type may well hold cycles that its codec never follows.
      if (/call stack|recursion/.test(`${error}`)) measure(value, startRun("decode", limits), 0);
      throw error;
    }
  };
  let wire: Shape | undefined;
  let wasAsked = false;
  return {
    kind: "custom",
    label,
    decode,
    ...(encodesAsWire ? {} : { encode }),
    get wire() {
      // Finding it runs the codec, which inside recursion asks for it again.
      if (!wasAsked) {
        wasAsked = true;
        wire = findWire();
      }
      return wire;
    },
  };
}

/** The path that an io-ts context stands for. */
export function pathOf(context: t.Context): (string | number)[] {
  return context.flatMap(({ key, actual }, index) => {
    const parent = context[index - 1]?.actual;
    // Unions and intersections add an entry to the context that is no step of the path.
    if (!index || Object.is(parent, actual)) return [];
    return Array.isArray(parent) ? +key : key;
  });
}

function problemTreeOf(error: CodecError): ProblemTree {
  const { context, value, problem } = error;
  const message = problem?.message ?? error.message;
  const code = value === undefined ? "missing" : problem?.code;
  // A message of our own has kept to the limits already.
  const tree = message
    ? refused(message, problem ? undefined : value, code)
    : unmet(context.at(-1)?.type.name ?? "another value", value, "invalid");
  return below(pathOf(context).concat(problem?.path ?? []), tree);
}

/** The format of a brand of io-ts-types, whose own predicate does the checking. */
export function withBrandFormat(name: string, inner: Shape): Shape {
  const isUuid = name === "UUID" && inner.kind === "string" && !inner.check;
  return isUuid ? { ...inner, constraints: { format: "uuid" } } : inner;
}

export const COLLECTION_NAME: RegExp = /^(Readonly)?(NonEmptyArray|Set|Map)</;

/** Whether reading a shape's `wire` runs its item codec, which may not be defined yet. */
export function hidesItsWire(shape: Shape): boolean {
  return shape.kind === "custom" && COLLECTION_NAME.test(shape.label);
}

/** The wire form of a pipe or a codec of io-ts-types, which hide their parts and show a name. */
export function guessWire(codec: t.Type<unknown>): Shape | undefined {
  if (!COLLECTION_NAME.test(codec.name)) return wireByName(codec.name);
  // An array that holds an impossible item makes the codec name its item codec in the error.
  const probe = codec.decode([Symbol()]);
  const item = probe._tag === "Left" ? probe.left[0]?.context[1]?.type : undefined;
  // The entries of a context are whole codecs, though typed as decoders.
  return item && { kind: "array", item: readShape(item as t.Mixed) };
}

function wireByName(name: string): Shape | undefined {
  const [, piped, optional] = /^pipe\((.+), .+\)$|^Option<(.+)>$/.exec(name) ?? [];
  if (piped) return wireByName(piped);
  if (optional) {
    const inner = wireByName(optional);
    return inner && { kind: "optional", inner: unionShape([inner, { kind: "null" }]) };
  }
  if (name === "DateFromISOString") return { kind: "string", constraints: { format: "date-time" } };
  if (/^(string|UUID|(NonEmpty|(Number|Int|BigInt|Boolean|Json)From)String)$/.test(name))
    return { kind: "string" };
  if (/^(Int|DateFromUnixTime)$/.test(name)) return { kind: "number", integer: true };
  if (/^(number|(Date|Boolean)FromNumber)$/.test(name)) return { kind: "number" };
  return name === "boolean" ? { kind: name } : undefined;
}
