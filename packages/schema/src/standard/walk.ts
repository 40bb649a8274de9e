import { anyJson, measure } from "../engine/containers.js";
import { prune, pruneCustom } from "../engine/custom.js";
import { mismatch, ProblemTree, unmet } from "../engine/problem-tree.js";
import { isRecord, type Run, readPart, startRun } from "../engine/run.js";
import { walk } from "../engine/walk.js";
import { someShape } from "../shape/inspect.js";
import type { CustomShape, Shape } from "../shape/shape.js";
import { shapeOf } from "../shape/shape-of.js";
import type { Source } from "./definition.js";
import { showsDefinition } from "./libraries/every-library.js";
import { keepsOutputOf } from "./opaque.js";
import { type Issue, type Parser, parse, problemsOf } from "./parse.js";
import { revive } from "./revive.js";
import type { StandardShape } from "./standard.js";

/** Takes a value through a schema of any library, guided by its wire shape. */
export function walkSchema(
  schema: Parser & Source,
  value: unknown,
  run: Run,
  depth: number,
): unknown {
  // The shape of a bare schema is a standard one.
  const shape = shapeOf(schema) as StandardShape;
  if (run.mode === "prune") return pruneCustom(shape, value, run, depth);
  return (run.outbound ? send : receive)(shape, value, run, depth);
}

/** A Standard Schema's input for some JSON, with Dates and the like where it asks for them. */
export const inputOf = ({ wire }: CustomShape, json: unknown): unknown => revive(wire, json);

/** How the types that JSON lacks travel, which says more than "expected date, received string". */
const WIRE_FORMS: Readonly<Record<string, string>> = {
  date: "a date-time such as 2031-01-09T10:00:00Z",
  bigint: "an integer as a string of digits",
  set: "an array with no item twice",
};

function inWireTerms({ expected }: Issue, value: unknown): ProblemTree | undefined {
  const type = `${expected}`.toLowerCase().replace("a ", "");
  const form = value !== undefined && Object.hasOwn(WIRE_FORMS, type) && WIRE_FORMS[type];
  return form ? unmet(form, value, "invalid") : undefined;
}

function decode(shape: StandardShape, json: unknown): unknown {
  const input = inputOf(shape, json);
  const { value, issues } = parse(shape.schema, input);
  if (!issues) return value;
  return json === undefined && shape.wire
    ? mismatch(shape, json)
    : problemsOf(issues, input, inWireTerms);
}

function receive(shape: StandardShape, json: unknown, run: Run, depth: number): unknown {
  // The schema may recurse, so it never meets a value that is too deep.
  measure(json, startRun("decode", run.limits), depth);
  // ArkType keeps undescribed fields, and a union wants to know how much a member keeps.
  const keepsFields = !showsDefinition(shape.schema);
  const pruned = keepsFields || run.outcomes ? prune(shape, json, run, depth) : json;
  return decode(shape, keepsFields && !(pruned instanceof ProblemTree) ? pruned : json);
}

function send(shape: StandardShape, value: unknown, run: Run, depth: number): unknown {
  const { schema, wire = anyJson } = shape;
  const whole = walk(wire, value, run, depth);
  const { value: output, issues } = parse(schema, value);
  if (issues) return problemsOf(issues, value);
  if (whole instanceof ProblemTree) return whole;
  // A schema that says nothing of itself sends only the fields of its output, if that changes nothing.
  const lean = shape.wire ? whole : restrict(whole, output);
  const json = lean === whole || keepsOutputOf(schema, output)(lean) ? lean : whole;
  const arrived = mayChange(wire) && decode(shape, json);
  return arrived instanceof ProblemTree ? arrived : json;
}

const changing = new WeakMap<Shape, boolean>();

/** What has no described type may arrive as another value, which the receiver must accept too. */
export function mayChange(wire: Shape): boolean {
  const found = changing.get(wire) ?? someShape(wire, ({ kind }) => /any|custom|never/.test(kind));
  changing.set(wire, found);
  return found;
}

/** A value without the fields that the output lacks, at any depth. */
function restrict(value: unknown, output: unknown): unknown {
  if (value === output) return value;
  if (Array.isArray(value))
    return value.map((item, index) => restrict(item, readPart(output, index)));
  if (!isRecord(value) || !isRecord(output)) return value;
  return Object.fromEntries(
    Object.entries(value)
      .filter(([name]) => Object.hasOwn(output, name))
      .map(([name, part]) => [name, restrict(part, output[name])]),
  );
}
