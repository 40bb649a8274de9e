import { anyJson } from "../../engine/containers.js";
import { shapeOf } from "../../shape/shape-of.js";
import { definitionOf, type Source, typeOf } from "../../standard/definition.js";
import { type Parser, parse } from "../../standard/parse.js";
import { read } from "../../standard/read.js";
import { revive } from "../../standard/revive.js";
import type { StandardShape } from "../../standard/standard.js";
import { mayChange } from "../../standard/walk.js";
import { enter } from "../containers.js";
import { bind, call, emit, interpreter, type Site } from "../emit.js";
import { rejected } from "../program.js";
import { checksOf, emitChecks } from "./checks.js";
import { coercedBody } from "./coerced.js";
import { objectBody, recordBody, taggedBody } from "./objects.js";

/**
 * Writes the body of a zod 4 schema's function, and gives its result: the output of what arrived,
 * or the JSON of an input. zod runs only the parts that this code does not know.
 */
export function zodBody({ schema, backward }: StandardShape, site: Site): string {
  const { program } = site;
  const input =
    backward && program.outbound ? call(program.constant(orRejected(backward)), "v", site) : "v";
  return emitZod(schema, input, site);
}

const orRejected =
  (backward: NonNullable<StandardShape["backward"]>) =>
  (value: unknown): unknown => {
    const { data, error } = backward(value);
    return error ? rejected : data;
  };

// Every part of a zod schema is a schema.
const asParser = (source: Source): Parser => source as Parser;

/** Code that leaves the whole of `v` to the plain engine, for a value that is out of the ordinary. */
export const handOver = (source: Source, site: Site): string =>
  `return ${interpreter(shapeOf(asParser(source)), site)}(v, d);`;

const TYPE_TESTS: Readonly<Record<string, (x: string) => string>> = {
  string: (x) => `typeof ${x} === "string"`,
  number: (x) => `Number.isFinite(${x})`,
  boolean: (x) => `typeof ${x} === "boolean"`,
  null: (x) => `${x} === null`,
};

/** Writes statements that return `NO` exactly when the plain engine refuses `x`, and gives the result. */
export function emitZod(source: Source, x: string, site: Site): string {
  const { coerce, innerType } = definitionOf(source);
  const type = typeOf(source);
  if (!coerce && Object.hasOwn(TYPE_TESTS, type)) return emitScalar(source, x, site);
  if (type === "nullable" && innerType && checksOf(source).length === 0) {
    const result = bind("null", site);
    site.lines.push(`if (${x} !== null) {`);
    const present = emitZod(innerType, x, site);
    site.lines.push(`${result} = ${present};`, "}");
    return result;
  }
  return call(functionOf(source, site), x, site);
}

function emitScalar(source: Source, x: string, site: Site): string {
  site.lines.push(`if (!(${TYPE_TESTS[typeOf(source)]?.(x)})) return NO;`);
  const output = emitChecks(source, x, site);
  return site.program.outbound ? x : output;
}

/** The name of a generated function that takes a value through a part of a zod schema. */
export function functionOf(source: Source, { program }: Pick<Site, "program">): string {
  return program.define(source, (lines) => {
    const site = { program, lines };
    const result = checkedBody(source, site);
    lines.push(result === undefined ? handOver(source, site) : `return ${result};`);
  });
}

/** Gives nothing, and has written nothing, for a schema that is left to the plain engine. */
function checkedBody(source: Source, site: Site): string | undefined {
  const { program } = site;
  const type = typeOf(source);
  if (Object.hasOwn(TYPE_TESTS, type) && !definitionOf(source).coerce)
    return emitScalar(source, "v", site);
  if (definitionOf(source).coerce) return coercedBody(source, TYPE_TESTS[type]?.("v"), site);
  if (!program.outbound) {
    const output = typeBody(source, site);
    return output && emitChecks(source, output, site);
  }
  // Checks apply to the output, which a sender lacks. A date, a bigint and a length do not change.
  const isCheckable = checksOf(source).every(
    ({ def }) => /^(date|bigint)$/.test(type) || (type === "array" && /length/.test(def.check)),
  );
  const json = isCheckable ? typeBody(source, site) : undefined;
  if (json === undefined) return parsedAndWritten(source, site);
  emitChecks(source, "v", site);
  return json;
}

/** What a schema's type makes of `v`, before its checks. */
function typeBody(source: Source, site: Site): string | undefined {
  const { program, lines } = site;
  const definition = definitionOf(source);
  const { innerType, options = [] } = definition;
  switch (typeOf(source)) {
    case "enum":
    case "literal": {
      const values = [...(source._zod?.values ?? [])];
      const isJson = values.every(
        (one) => one === null || /^(string|number|boolean)$/.test(typeof one),
      );
      if (!isJson) return undefined;
      const differs = values.map((one) => `v !== ${program.literal(one)}`).join(" && ") || "true";
      lines.push(
        `if (${values.length > 8 ? `!${program.constant(new Set(values))}.has(v)` : differs}) return NO;`,
      );
      return "v";
    }
    case "date":
    case "bigint":
      return emit(read(source), "v", site);
    case "any":
    case "unknown":
      return emit(anyJson, "v", site);
    case "nullable":
    case "optional":
    case "default":
      return innerType && wrapperBody(source, innerType, site);
    case "readonly": {
      const inner = innerType && emitZod(innerType, "v", site);
      return program.outbound || !inner ? inner : bind(`Object.freeze(${inner})`, site);
    }
    case "lazy":
      return source._zod?.innerType && emitZod(source._zod.innerType, "v", site);
    case "array":
      return definition.element && arrayBody(definition.element, site);
    case "object":
      return objectBody(source, site);
    case "record":
      return recordBody(source, site);
    case "union":
      if (definition.discriminator) return taggedBody(source, definition.discriminator, site);
      return definition.inclusive === false ? undefined : unionBody(options, site);
    case "pipe":
      return program.outbound ? undefined : pipeBody(source, site);
    default:
      return undefined;
  }
}

function wrapperBody(source: Source, inner: Source, site: Site): string {
  const { program, lines } = site;
  const type = typeOf(source);
  const result = bind("v", site);
  if (type === "nullable") lines.push("if (v !== null) {");
  else lines.push(`if (v === undefined) ${handOver(source, site)}`, "{");
  const present = emitZod(inner, "v", site);
  lines.push(`${result} = ${present};`, "}");
  if (type === "default" && !program.outbound)
    lines.push(
      `if (${result} === undefined) ${result} = ${program.constant(definitionOf(source))}.defaultValue;`,
    );
  return result;
}

function arrayBody(element: Source, site: Site): string {
  const { program, lines } = site;
  enter("!Array.isArray(v)", site);
  lines.push("const length = v.length, out = new Array(length);");
  lines.push("for (let index = 0; index < length; index++) {");
  const item = emitZod(element, bind("v[index]", site), site);
  if (program.outbound) lines.push(`if (${item} === undefined) return NO;`);
  lines.push(`out[index] = ${item};`, "}");
  return "out";
}

function unionBody(options: readonly Source[], site: Site): string {
  const result = bind("NO", site);
  for (const option of options)
    site.lines.push(`if (${result} === NO) ${result} = ${functionOf(option, site)}(v, d);`);
  site.lines.push(`if (${result} === NO) return NO;`);
  return result;
}

const outputOf =
  (source: Source) =>
  (input: unknown): unknown => {
    const { value, issues } = parse(asParser(source), input);
    return issues ? rejected : value;
  };

/** A transform, or a schema after one, runs on what generated code made of the start. */
function pipeBody(source: Source, site: Site): string | undefined {
  const { in: start, out, transform } = definitionOf(source);
  if (!start || !out || transform || read(source).kind === "custom") return undefined;
  return call(site.program.constant(outputOf(out)), emitZod(start, "v", site), site);
}

/** zod checks a value that is about to be sent, and generated code writes it. */
function parsedAndWritten(source: Source, site: Site): string | undefined {
  const wire = read(source);
  const isExact = !mayChange(wire);
  // First, since it refuses a value that is too deep for zod to recurse on.
  const json = isExact ? emit(wire, "v", site) : typeBody(source, site);
  if (json === undefined) return undefined;
  const check = outputOf(source);
  call(site.program.constant(check), "v", site);
  // What arrives as another value has to pass the checks too.
  if (!isExact)
    call(
      site.program.constant((sent: unknown) => check(revive(wire, sent))),
      json,
      site,
    );
  return json;
}
