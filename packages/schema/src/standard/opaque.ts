import { anyJson } from "../engine/containers.js";
import { pruneCustom, type SelfWalkingShape } from "../engine/custom.js";
import { ProblemTree } from "../engine/problem-tree.js";
import { isRecord, type Run } from "../engine/run.js";
import { walk } from "../engine/walk.js";
import type { Shape } from "../shape/shape.js";
import { isSame, tryParse } from "./parse.js";
import { revive } from "./revive.js";

/** The shape of a schema whose type does not tell what it needs of a value. */
export interface OpaqueShape extends SelfWalkingShape {
  readonly wire: Shape;
  /** It takes values of other types than `wire`, as a `preprocess` or a coercion does. */
  readonly isOpen: boolean | undefined;
}

/** The shape of a pipe, a `preprocess`, a coercion or a `catch`. */
export function opaqueShape(schema: object, wire: Shape, isOpen?: boolean): OpaqueShape {
  /** Sends the leanest JSON from which the receiver gets the same output. */
  const send = (value: unknown, run: Run, depth: number): unknown => {
    const { value: output, issues } = tryParse(schema, value);
    if (issues) return walk(wire, value, run, depth);
    const keepsOutput = keepsOutputOf(schema, output);
    const through = (leaner: unknown): unknown => {
      const json = walk(wire, leaner, run, depth);
      return json instanceof ProblemTree || !keepsOutput(revive(shape, json)) ? undefined : json;
    };
    // The output often has the documented type.
    const json = through(output);
    if (json !== undefined) return json;
    const lean = withoutIdleFields(value, keepsOutput);
    return through(lean) ?? walk(anyJson, lean, run, depth);
  };
  const shape: OpaqueShape = {
    kind: "custom",
    label: "a schema",
    wire,
    isOpen,
    decode: (json) => json,
    walk: (value, run, depth) => {
      if (run.mode === "prune") return pruneCustom(shape, value, run, depth);
      return run.outbound && value !== undefined ? send(value, run, depth) : value;
    },
  };
  return shape;
}

export const keepsOutputOf =
  (schema: object, output: unknown): ((input: unknown) => boolean) =>
  (input) => {
    const { value, issues } = tryParse(schema, input);
    return !issues && isSame(value, output);
  };

/** Drops each field that makes no difference, for a schema that renames the others. */
function withoutIdleFields(value: unknown, keepsOutput: (leaner: unknown) => boolean): unknown {
  if (!isRecord(value)) return value;
  return Object.keys(value).reduce((kept, name) => {
    const { [name]: _, ...others } = kept;
    return keepsOutput(others) ? others : kept;
  }, value);
}
