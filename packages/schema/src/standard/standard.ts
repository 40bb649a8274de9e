import { codecOf } from "../codecs/codec.js";
import { anyJson } from "../engine/containers.js";
import type { EngineLimits } from "../engine/engine.js";
import { allOf, below, ProblemTree, refused } from "../engine/problem-tree.js";
import { isRecord, readPart, startRun } from "../engine/run.js";
import { walk } from "../engine/walk.js";
import type { CustomShape, Shape } from "../shape/shape.js";
import type { TwoViewCodec } from "../types.js";
import { wireOfJsonSchema } from "./json-schema.js";

/** A schema of zod, valibot, ArkType or any other library that follows standardschema.dev. */
export interface StandardSchema<Input = unknown, Output = Input> {
  readonly "~standard": {
    readonly vendor: string;
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

interface Issue {
  readonly message: string;
  readonly path?: Iterable<PropertyKey | { readonly key: PropertyKey }>;
}

/** The part of the standard that only this module needs. */
interface Standard {
  readonly vendor: string;
  validate(value: unknown): { value?: unknown; issues?: Iterable<Issue> } | Promise<unknown>;
  readonly jsonSchema?: { input(options: object): Record<string, unknown> };
}

// How zod, valibot and ArkType are told to pass over a check that JSON Schema cannot state.
const libraryOptions = {
  unrepresentable: "any",
  errorMode: "ignore",
  fallback: (context: { base: unknown }): unknown => context.base,
};

/**
 * A zod, valibot or ArkType schema as a codec. The sender gives its input, which is checked and
 * travels as JSON, and the receiver gets its output. The schema must be synchronous.
 */
export function standard<Input, Output>(
  schema: StandardSchema<Input, Output>,
): TwoViewCodec<Output, Input> {
  // The public type asks for less than the standard promises.
  const library = schema["~standard"] as Standard;
  const label = `${library.vendor} schema`;
  const validate = (json: unknown): unknown => {
    const result = library.validate(json);
    if (result instanceof Promise) {
      result.catch(() => {});
      throw new TypeError(`A ${label} is asynchronous. Do asynchronous checks in the handler.`);
    }
    if (!result.issues) return result.value;
    return allOf(Array.from(result.issues, (issue) => problemTreeOf(issue, json)));
  };
  const jsonSchema = (target: string): Record<string, unknown> | undefined => {
    try {
      return library.jsonSchema?.input({ target, libraryOptions });
    } catch {
      return undefined;
    }
  };
  let known: { readonly wire: Shape | undefined } | undefined;
  const shape: CustomShape = {
    kind: "custom",
    label,
    get wire() {
      known ??= { wire: wireOfJsonSchema(jsonSchema("draft-2020-12")) };
      return known.wire;
    },
    jsonSchema,
    decode: (json, misfit) => {
      const output = validate(json);
      return output instanceof ProblemTree && json === undefined && misfit ? misfit : output;
    },
    encode: (value, limits) => {
      const json = jsonOf(shape.wire, value, limits);
      // What is checked is what the receiver will see.
      const output = json instanceof ProblemTree ? json : validate(json);
      if (output instanceof ProblemTree) return output;
      if (shape.wire) return json;
      // With no JSON Schema, fields that the output lacks are dropped if that changes nothing.
      const lean = restrict(json, output);
      return isSame(validate(lean), output) ? lean : json;
    },
  };
  return codecOf(label, shape);
}

function jsonOf(wire: Shape | undefined, value: unknown, limits: EngineLimits): unknown {
  const pruned = walk(wire ?? anyJson, value, startRun("prune", limits), 0);
  return pruned instanceof ProblemTree
    ? walk(anyJson, value, startRun("prune", limits), 0)
    : pruned;
}

function problemTreeOf({ message, path = [] }: Issue, json: unknown): ProblemTree {
  const keys = Array.from(path, (step) => {
    const key = typeof step === "object" ? step.key : step;
    return typeof key === "number" ? key : String(key);
  });
  const value = keys.reduce(readPart, json);
  return below(keys, refused(message, value, value === undefined ? "missing" : "invalid"));
}

function restrict(json: unknown, output: unknown): unknown {
  if (Array.isArray(json) && Array.isArray(output))
    return json.map((item, index) => restrict(item, output[index]));
  if (!isRecord(json) || !isRecord(output)) return json;
  return Object.fromEntries(
    Object.entries(json)
      .filter(([name]) => Object.hasOwn(output, name))
      .map(([name, part]) => [name, restrict(part, output[name])]),
  );
}

function isSame(a: unknown, b: unknown): boolean {
  if (a instanceof Date && b instanceof Date) return +a === +b;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return Object.is(a, b);
  if (a instanceof ProblemTree) return false;
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length &&
    entries.every(([name, part]) => isSame(part, Reflect.get(b, name)))
  );
}
