import { copyOf } from "../../engine/copy.js";
import { readPart } from "../../engine/run.js";
import { isOptional } from "../../engine/walk.js";
import { literalsOf, someShape } from "../../shape/inspect.js";
import { unionShape } from "../../shape/read-shape.js";
import type { Field, ObjectShape, RefinementShape, Shape, TupleShape } from "../../shape/shape.js";
import { definitionOf, type Source, typeOf } from "../definition.js";
import { read, sources } from "../read.js";
import { detailsFrom, detailsOf } from "./details.js";
import { boundsOf, limitsOf } from "./limits.js";
import { defaultOf } from "./metadata.js";

export const judged = (
  inner: Shape,
  predicate: (value: unknown) => boolean,
  unstated: RefinementShape["unstated"] = [],
): Shape => ({
  kind: "refinement",
  inner,
  predicate,
  unstated,
  expected: "a value that its schema accepts",
});

const defined = <A extends object>(fields: A): { [K in keyof A]?: NonNullable<A[K]> } =>
  // Only fields were left out.
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as never;

/** A shape with the constraints of its schema, and with the details of its parts. */
export function withParts(shape: Shape, source: Source): Shape {
  const { least, most, patterns, multipleOf, format, mediaTypes, uniqueItems, ...bounds } =
    limitsOf(source);
  switch (shape.kind) {
    case "string":
      return {
        kind: "string",
        constraints: defined({ format, minLength: least, maxLength: most, pattern: patterns[0] }),
      };
    case "number":
      return { ...shape, constraints: defined({ ...bounds, multipleOf: multipleOf[0] }) };
    case "file":
      return { ...shape, maxBytes: most, mediaTypes };
    case "array": {
      const item = detailsOf(shape.item);
      // Two objects with the same JSON are two members of a Set.
      const isUnique =
        uniqueItems ?? (typeOf(source) === "set" && isScalar(item) ? true : undefined);
      return {
        kind: "array",
        item,
        constraints: defined({ minItems: least, maxItems: most, uniqueItems: isUnique }),
      };
    }
    case "tuple":
      return tupleDetails(shape, source, least);
    case "object":
      return objectDetails(shape, source);
    case "union": {
      const union = unionShape(shape.members.map(detailsOf));
      const tag = readPart(definitionOf(source), "discriminator") ?? definitionOf(source).key;
      return union.kind === "union" && typeof tag === "string" ? { ...union, tag } : union;
    }
    case "intersection": {
      // zod refuses only the fields that every side refuses.
      const members = shape.members.map(detailsOf).map((one) => (source._zod ? opened(one) : one));
      return { kind: "intersection", members };
    }
    case "optional": {
      const inner = sources.has(shape.inner) ? detailsOf(shape.inner) : withParts(shape.inner, {});
      const json = defaultOf(source, shape.inner);
      return {
        kind: "optional",
        inner,
        ...(json !== undefined && { default: () => copyOf(json) }),
      };
    }
    case "annotated":
      return detailsOf(shape.inner);
    case "conversion":
      return shape.inner.kind === "string"
        ? { ...shape, bounds: boundsOf(source) }
        : { ...shape, inner: withParts(shape.inner, source) };
    case "custom": {
      const wire = shape.wire as Shape;
      // A coercion or a fallback is one schema with its type, and a pipe holds others.
      return sources.has(wire) ? detailsOf(wire) : withParts(wire, source);
    }
    default:
      return shape;
  }
}

const isScalar = (shape: Shape): boolean =>
  !someShape(shape, ({ kind }) => /any|array|tuple|object|conversion|lazy/.test(kind));

function opened(shape: Shape): Shape {
  return shape.kind === "object" && shape.rest?.value.kind === "never"
    ? { kind: "object", fields: shape.fields }
    : shape;
}

function tupleDetails(shape: TupleShape, source: Source, least = 0): Shape {
  const items = shape.items
    .map(detailsOf)
    .map((item, index) => (index < least && item.kind === "optional" ? item.inner : item));
  const rest = shape.rest && detailsOf(shape.rest);
  // valibot's plain tuple drops further items.
  const open = source.kind === "schema" && typeOf(source) === "tuple";
  return {
    kind: "tuple",
    items,
    ...(rest && rest.kind !== "never" ? { rest, open: true } : { open }),
  };
}

const CLOSED: Pick<ObjectShape, "rest"> = {
  rest: { key: { kind: "string" }, value: { kind: "never" } },
};

function objectDetails(shape: ObjectShape, source: Source): Shape {
  const {
    keyType = definitionOf(source).key,
    valueType,
    catchall,
    unknownKeys,
    mode,
  } = definitionOf(source);
  const fields = shape.fields.map(fieldDetails);
  if (!shape.rest) {
    const isStrict = unknownKeys
      ? unknownKeys === "strict"
      : catchall || typeOf(source) === "strict_object";
    return { kind: "object", fields, ...(isStrict && CLOSED) };
  }
  const value = detailsFrom(valueType ? read(valueType) : shape.rest.value);
  if (!keyType) return { kind: "object", fields, rest: { key: shape.rest.key, value } };
  const key = detailsFrom(read(keyType));
  const names = literalsOf(key)?.map(String);
  // zod 4 wants every member of an enum as a key, and the others want any of them.
  if (
    names &&
    keyType._zod?.values &&
    typeOf(source) === "record" &&
    !readPart(definitionOf(source), "partial")
  ) {
    return {
      kind: "object",
      fields: names.map((name) => ({ name, shape: value })),
      ...(mode !== "loose" && CLOSED),
    };
  }
  const asText: Shape = names ? { kind: "enum", values: names } : keyDetails(key);
  return { kind: "object", fields, rest: { key: asText, value, dropsOtherKeys: mode === "loose" } };
}

/** The keys of a JSON object are text, even where the schema reads them as numbers. */
function keyDetails(key: Shape): Shape {
  const number = key.kind === "refinement" ? key.inner : key;
  if (number.kind !== "number") return key;
  return {
    kind: "string",
    constraints: { pattern: number.integer ? "^-?\\d+$" : "^-?\\d+(\\.\\d+)?$" },
  };
}

/** A field that accepts `undefined` may still have to be there, as `z.unknown()` does. */
function fieldDetails({ name, shape: given }: Field): Field {
  const shape = detailsOf(given);
  const source = sources.get(given) ?? {};
  const mayBeAbsent = source._zod
    ? readPart(source._zod, "optin") !== undefined
    : !!source._def || /optional|nullish/.test(typeOf(source)) || "fallback" in source;
  return {
    name,
    shape:
      !mayBeAbsent && isOptional(shape) ? judged(shape, (value) => value !== undefined) : shape,
  };
}
