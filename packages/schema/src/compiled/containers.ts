import { isRecord, startRun, tooDeep, writeField } from "../engine/run.js";
import { walk } from "../engine/walk.js";
import type { ArrayShape, ObjectShape, Shape, TupleShape } from "../shape/shape.js";
import { mayBeAbsent, mayDecodeAsAbsent } from "./analysis.js";
import { bind, emit, functionFor, type Site } from "./emit.js";
import { quote } from "./program.js";

/** Code that is true when `v` is not an object with fields. */
export const notObject = 'typeof v !== "object" || v === null || Array.isArray(v)';

/** Code that reads a field of `v` as `readField` does. */
export function readCode(name: string): string {
  const read = `v[${quote(name)}]`;
  return name in Object.prototype ? `Object.hasOwn(v, ${quote(name)}) ? ${read} : undefined` : read;
}

/** Steps into an array or an object, unless `refusal` is true. */
export function enter(refusal: string, { program, lines }: Site): void {
  lines.push(
    `if (${refusal}) return NO;`,
    `if (d++ >= ${Number(program.limits.depth)}) throw ${program.constant(tooDeep)};`,
  );
}

/** A value that cannot be sent as absent, such as an item or a record's entry. */
export function emitInPlace(shape: Shape, x: string, site: Site): string {
  const { program, lines } = site;
  const expression = emit(shape, x, site);
  if (!program.outbound || !mayBeAbsent(shape)) return expression;
  const result = bind(expression, site);
  const takesNull = walk(shape, null, startRun("prune", program.limits), 0) === null;
  lines.push(
    `if (${result} === undefined) {`,
    `if (${x} === undefined || ${!takesNull}) return NO;`,
    `${result} = null;`,
    "}",
  );
  return result;
}

/** Writes the body of an array's function and gives its result. */
export function arrayBody(shape: ArrayShape, site: Site): string {
  const { program, lines } = site;
  enter("!Array.isArray(v)", site);
  if (shape.check) lines.push(`if (${program.constant(shape.check)}(v) !== undefined) return NO;`);
  lines.push("const length = v.length, out = new Array(length);");
  lines.push("for (let index = 0; index < length; index++) {");
  const item = emitInPlace(shape.item, bind("v[index]", site), site);
  lines.push(`out[index] = ${item};`, "}");
  return "out";
}

/** Writes the body of a tuple's function and gives its result. No item may be optional. */
export function tupleBody({ items, open }: TupleShape, site: Site): string {
  enter(`!Array.isArray(v) || ${!open} && v.length > ${items.length}`, site);
  const results = items.map((item, index) => emit(item, bind(`v[${index}]`, site), site));
  return `[${results}]`;
}

/** A field whose checks have been written. */
export interface EmittedField {
  readonly name: string;
  readonly result: string;
  /** The field is written whatever its result. */
  readonly always: boolean;
  /** The variable that says whether the field is there, if the result does not. */
  readonly given?: string;
}

function emitFields(shape: ObjectShape, site: Site): EmittedField[] {
  const { program } = site;
  enter(shape.rest ? `!${program.constant(isRecord)}(v)` : notObject, site);
  // In the order that an object would keep them, which puts names like "1" first.
  const ordered = Object.values(Object.fromEntries(shape.fields.map((f) => [f.name, f])));
  return ordered.map(({ name, shape: field, alwaysKeyed }) => ({
    name,
    result: emit(field, bind(readCode(name), site), site),
    always: program.outbound ? !mayBeAbsent(field) : alwaysKeyed || !mayDecodeAsAbsent(field),
  }));
}

/** Writes the body of an object's function and gives its result. */
export function objectBody(shape: ObjectShape, site: Site): string {
  const fields = emitFields(shape, site);
  objectValue(fields, site);
  if (shape.rest) restValue(shape.rest, fields, site);
  return "out";
}

/** Makes the object `out`. */
export function objectValue(fields: readonly EmittedField[], { program, lines }: Site): void {
  const literal = (some: readonly EmittedField[]): string =>
    `{${some.map(({ name, result }) => `${name === "__proto__" ? '["__proto__"]' : quote(name)}: ${result}`)}}`;
  const doubtful = fields.filter(({ always }) => !always);
  // One literal is the fastest way to make an object.
  const complete =
    doubtful.map(({ result, given = result }) => `${given} !== undefined`).join(" && ") || "true";
  lines.push(`let out; if (${complete}) out = ${literal(fields)};`);
  if (!doubtful[0]) return;
  const leading = fields.indexOf(doubtful[0]);
  lines.push(`else { out = ${literal(fields.slice(0, leading))};`);
  for (const { name, result, always, given = result } of fields.slice(leading)) {
    const write =
      name === "__proto__"
        ? `${program.constant(writeField)}(out, "__proto__", ${result});`
        : `out[${quote(name)}] = ${result};`;
    lines.push(always ? write : `if (${given} !== undefined) ${write}`);
  }
  lines.push("}");
}

function restValue(
  rest: NonNullable<ObjectShape["rest"]>,
  fields: readonly EmittedField[],
  site: Site,
): void {
  const { program, lines } = site;
  const known = program.constant(new Set(fields.map(({ name }) => name)));
  lines.push(
    "for (const name of Object.keys(v)) {",
    "const given = v[name];",
    `if (given === undefined${fields.length ? ` || ${known}.has(name)` : ""}) continue;`,
    `const key = ${functionFor(rest.key, site)}(name, d);`,
    `if (key === NO) ${rest.dropsOtherKeys ? "continue" : "return NO"};`,
  );
  const result = emitInPlace(rest.value, "given", site);
  lines.push(`${program.constant(writeField)}(out, String(key), ${result});`, "}");
}
