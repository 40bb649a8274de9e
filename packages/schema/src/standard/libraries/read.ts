import { defaultLimits } from "../../engine/engine.js";
import { ProblemTree } from "../../engine/problem-tree.js";
import { startRun } from "../../engine/run.js";
import { walk } from "../../engine/walk.js";
import { unionShape } from "../../shape/read-shape.js";
import type { Shape } from "../../shape/shape.js";
import { type Definition, definitionOf, type Source, typeOf } from "../definition.js";
import { opaqueShape } from "../opaque.js";
import { accepts } from "../parse.js";
import {
  read,
  readCollection,
  readLiteral,
  readObject,
  readPipe,
  readScalar,
  readTuple,
  readUnion,
  readWrapper,
} from "../read.js";
import type { RevivedUnion } from "../revive.js";

/** Reads a schema of zod 3 or valibot, or a part of a JSON Schema, as `read` does zod 4. */
export function readOther(source: Source): Shape {
  const definition = definitionOf(source);
  const steps = definition.pipe?.filter(({ kind }) => kind === "schema");
  const [first = definition.in, ...others] = steps ?? [];
  const last = others.pop() ?? definition.out;
  if (last) return readPipe(source, first, last);
  const shape = readType(source, definition);
  const isOpen = definition.coerce || definition.effect?.type === "preprocess";
  return isOpen || typeOf(source) === "catch" || "fallback" in definition
    ? opaqueShape(source, shape, isOpen)
    : shape;
}

function readType(source: Source, definition: Definition): Shape {
  const type = typeOf(source);
  const { options = [], left, right, getter } = definition;
  // valibot may choose a lazy schema by the value.
  const wrapped =
    definition.innerType ??
    definition.wrapped ??
    definition.schema ??
    (type === "branded" ? (definition.type as Source) : getter?.length ? undefined : getter?.());
  if (wrapped) {
    const inner = read(wrapped);
    const mayBeInstance = inner.kind === "any" && type === "effects";
    return (mayBeInstance && readInstance(source)) || readWrapper(type, inner);
  }
  if (/^(\w+_)?object/.test(type)) return readFields(definition, type);
  if (/tuple/.test(type))
    return readTuple(definition.items, type === "loose_tuple" ? {} : definition.rest);
  if (/^intersect/.test(type))
    return { kind: "intersection", members: (left ? [left, right] : options).map(read) };
  if (/union|variant/.test(type))
    return "~standard" in source ? readUnion(options) : readDescribedUnion(options);
  if (/enum|^literal|picklist/.test(type)) return unionShape(valuesOf(source).map(readLiteral));
  if (/^(array|set|map|record)$/.test(type)) return readContainer(definition, type);
  if (type === "integer") return { kind: "number", integer: true };
  const checks = [definition, ...(definition.checks ?? definition.pipe ?? []).map(definitionOf)];
  const names = `${checks.map(({ format, kind, type }) => [format, kind, type])}`;
  const scalar = readScalar(type === "blob" ? "file" : type, names);
  return (scalar.kind === "any" && readInstance(source)) || scalar;
}

function readFields(definition: Definition, type: string): Shape {
  const { shape = definition.entries, catchall, unknownKeys } = definition;
  // zod 3 has a catchall on every object.
  const rest = definition.rest ?? (catchall && typeOf(catchall) !== "never" ? catchall : undefined);
  const isLoose = type === "loose_object" || unknownKeys === "passthrough";
  return readObject(typeof shape === "function" ? shape() : shape, rest ?? (isLoose && {}));
}

function readContainer(definition: Definition, type: string): Shape {
  const { valueType, value, item, typeName, keyType = definition.key } = definition;
  const content = valueType ?? value ?? item ?? (typeName ? (definition.type as Source) : {});
  if (type === "record") return readObject({}, content);
  if (type === "array") return { kind: type, item: read(content) };
  return readCollection(content, type === "map" ? (keyType ?? {}) : undefined);
}

/** The members of a JSON Schema's union cannot be run, so their shapes judge a value. */
const readDescribedUnion = (options: readonly Source[]): RevivedUnion => ({
  kind: "union",
  members: options.map(read),
  fits: (member, value) =>
    !(walk(member, value, startRun("encode", defaultLimits), 0) instanceof ProblemTree),
});

function valuesOf(source: Source): unknown[] {
  const definition = definitionOf(source);
  if (definition.options) return [...definition.options];
  // A numeric enum of TypeScript also maps each number back to its name.
  const { values = ["value" in definition ? definition.value : definition.literal] } = definition;
  return Object.values(values).filter((value) => accepts(source, value));
}

function readInstance(source: Source): Shape | undefined {
  if (asksForInstance(source, Date)) return readScalar("date", "");
  return globalThis.File && asksForInstance(source, File) ? readScalar("file", "") : undefined;
}

/** A custom schema hides its class, but takes a hollow object with that prototype and no plain one. */
export function asksForInstance(
  source: Source,
  { prototype }: { readonly prototype: object },
): boolean {
  const { fn, check, class: Class } = definitionOf(source);
  const test =
    fn ??
    (typeof check === "function"
      ? check
      : (value: unknown) => (Class ? value instanceof Class : accepts(source, value)));
  try {
    return test(Object.create(prototype)) === true && !test({});
  } catch {
    return false;
  }
}
