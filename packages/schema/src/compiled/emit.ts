import { anyArray, anyObject } from "../engine/containers.js";
import { walkWhole } from "../engine/plain.js";
import { ProblemTree } from "../engine/problem-tree.js";
import { isOptional } from "../engine/walk.js";
import { discriminatorOf } from "../shape/inspect.js";
import type { OptionalShape, Shape, UnionShape } from "../shape/shape.js";
import type { FieldShape } from "../standard/fields.js";
import { isStandard } from "../standard/standard.js";
import { asOneObject, mayBeAbsent, overlaps } from "./analysis.js";
import {
  arrayBody,
  emitInPlace,
  notObject,
  objectBody,
  readCode,
  tupleBody,
} from "./containers.js";
import { quickEncoder } from "./instant.js";
import { type Program, rejected } from "./program.js";
import { zodBody } from "./zod/emit.js";

/** Where code is being written. */
export interface Site {
  readonly program: Program;
  readonly lines: string[];
}

/**
 * Writes statements that return `NO` exactly when the plain engine refuses the variable `x`, and
 * gives the variable that holds the result.
 */
export function emit(shape: Shape, x: string, site: Site): string {
  const { program, lines } = site;
  const refuseIf = (condition: string): void => void lines.push(`if (${condition}) return NO;`);
  switch (shape.kind) {
    case "null":
      refuseIf(`${x} !== null`);
      return x;
    case "boolean":
      refuseIf(`typeof ${x} !== "boolean"`);
      return x;
    case "string":
      refuseIf(`typeof ${x} !== "string"`);
      if (shape.check) refuseIf(`${program.constant(shape.check)}(${x}) !== undefined`);
      return x;
    case "number":
      refuseIf(
        `!Number.${shape.integer ? "isSafeInteger" : "isFinite"}(${x})${shape.reread ? ` && typeof ${x} !== "bigint"` : ""}`,
      );
      if (shape.check) refuseIf(`${program.constant(shape.check)}(${x}) !== undefined`);
      return x;
    case "enum": {
      const { values } = shape;
      if (values.length > 8) refuseIf(`!${program.constant(new Set(values))}.has(${x})`);
      else refuseIf(values.map((v) => `${x} !== ${program.literal(v)}`).join(" && ") || "true");
      return x;
    }
    case "annotated":
      return emit(shape.inner, x, site);
    case "optional":
      return emitOptional(shape, x, site);
    case "refinement": {
      const result = emit(shape.inner, x, site);
      refuseIf(`!${program.constant(shape.predicate)}(${program.outbound ? x : result})`);
      return result;
    }
    case "conversion": {
      const convert = (step: unknown, input: string): string => {
        const result = bind(`${program.constant(step)}(${input})`, site);
        refuseIf(`${result} instanceof ${program.constant(ProblemTree)}`);
        return result;
      };
      if (!program.outbound) return convert(shape.decode, emit(shape.inner, x, site));
      const optional = `${program.constant(isOptional)}(${program.constant(shape.inner)})`;
      refuseIf(`${x} === undefined && !${optional}`);
      return emit(shape.inner, convert(quickEncoder(shape), x), site);
    }
    default:
      return call(functionFor(shape, site), x, site);
  }
}

/** The name of a generated function that takes a value through a shape. */
export function functionFor(shape: Shape, { program }: Pick<Site, "program">): string {
  return program.define(shape, (lines) => {
    const site = { program, lines };
    lines.push(`return ${bodyOf(shape, site) ?? call(interpreter(shape, site), "v", site)};`);
  });
}

const isField = (shape: Shape): shape is FieldShape => "isField" in shape;

/** Writes a function's statements and gives its result, or nothing for a shape left to `walk`. */
function bodyOf(shape: Shape, site: Site): string | undefined {
  switch (shape.kind) {
    case "any":
      return anyBody(shape, site);
    case "never":
    case "file":
      return undefined;
    case "custom":
      if (isField(shape) && !site.program.outbound) {
        emit(shape.wire, "v", site);
        return "v";
      }
      return isStandard(shape) && shape.schema._zod && shape.wire
        ? zodBody(shape, site)
        : undefined;
    case "array":
      return shape.constraints?.uniqueItems ? undefined : arrayBody(shape, site);
    case "tuple":
      return shape.rest || shape.items.some(mayBeAbsent) ? undefined : tupleBody(shape, site);
    case "object":
      return objectBody(shape, site);
    case "intersection": {
      const object = asOneObject(shape);
      return object && objectBody(object, site);
    }
    case "union":
      return unionBody(shape, site);
    case "lazy":
      return emit(shape.resolve(), "v", site);
    default:
      return emit(shape, "v", site);
  }
}

/** The name of a function that hands a value to the plain engine, which also keeps overlapping unions linear. */
export function interpreter(shape: Shape, site: Site): string {
  const { mode, limits } = site.program;
  const interpret = (value: unknown, depth: number): unknown => {
    const result = walkWhole(shape, value, mode, limits, depth);
    return result instanceof ProblemTree ? rejected : result;
  };
  return site.program.constant(interpret);
}

/** Plain JSON is taken here. Whatever has a `toJSON`, or is no JSON at all, is left to `walk`. */
function anyBody(shape: Shape, site: Site): string {
  const { program, lines } = site;
  lines.push(
    'if (typeof v === "string" || typeof v === "boolean" || v === null || Number.isFinite(v)) return v;',
  );
  if (program.outbound) {
    lines.push(
      `if (Array.isArray(v)) return ${functionFor(anyArray, site)}(v, d);`,
      'if (typeof v === "object" && Object.getPrototypeOf(v) === Object.prototype && typeof v.toJSON !== "function")',
      `return ${functionFor(anyObject, site)}(v, d);`,
    );
  }
  return call(interpreter(shape, site), "v", site);
}

function emitOptional(shape: OptionalShape, x: string, site: Site): string {
  const { program, lines } = site;
  const result = program.fresh();
  lines.push(`let ${result};`, `if (${x} !== undefined) {`);
  const present = (shape.defers ? emit : emitInPlace)(shape.inner, x, site);
  lines.push(`${result} = ${present};`, "} else {");
  if (!program.outbound && shape.default) {
    const fallback = `${program.constant(shape.default)}()`;
    lines.push(`${result} = ${call(functionFor(shape.inner, site), fallback, site, "0")};`);
  } else if (!program.outbound && shape.defers && mayBeAbsent(shape.inner)) {
    lines.push(`${result} = ${functionFor(shape.inner, site)}(undefined, d);`);
    lines.push(`if (${result} === NO) ${result} = undefined;`);
  }
  lines.push("}");
  return result;
}

function unionBody(shape: UnionShape, site: Site): string | undefined {
  const { program, lines } = site;
  const discriminator = discriminatorOf(shape);
  if (discriminator && !(discriminator.wireOnly && program.outbound)) {
    lines.push(`if (${notObject}) return NO;`, `switch (${readCode(discriminator.name)}) {`);
    for (const [tag, variant] of discriminator.variants)
      lines.push(`case ${program.literal(tag)}: return ${functionFor(variant, site)}(v, d);`);
    lines.push("}");
    return "NO";
  }
  if (overlaps(shape, program.outbound)) return undefined;
  if (program.outbound && shape.members.some(({ kind }) => kind === "null"))
    lines.push("if (v === null) return v;");
  for (const member of shape.members) {
    const result = bind(`${functionFor(member, site)}(v, d)`, site);
    lines.push(`if (${result} !== NO) return ${result};`);
  }
  return "NO";
}

/** Puts an expression's value in a new variable. */
export function bind(expression: string, { program, lines }: Site): string {
  const name = program.fresh();
  lines.push(`let ${name} = ${expression};`);
  return name;
}

/** Calls a generated function, and gives the variable that holds what it accepted. */
export function call(name: string, argument: string, site: Site, depth = "d"): string {
  const result = bind(`${name}(${argument}, ${depth})`, site);
  site.lines.push(`if (${result} === NO) return NO;`);
  return result;
}
