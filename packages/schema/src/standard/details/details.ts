import { copyOf } from "../../engine/copy.js";
import { readPart } from "../../engine/run.js";
import { isOptional } from "../../engine/walk.js";
import { childrenOf, literalsOf, someShape } from "../../shape/inspect.js";
import { unionShape } from "../../shape/read-shape.js";
import type {
  CustomShape,
  Field,
  ObjectShape,
  RefinementShape,
  Shape,
  TupleShape,
} from "../../shape/shape.js";
import { shapeOf } from "../../shape/shape-of.js";
import type { AnySchema } from "../../types.js";
import { definitionOf, type Source, typeOf } from "../definition.js";
import { showsDefinition, supportEveryLibrary } from "../libraries/every-library.js";
import { type Parser, parse } from "../parse.js";
import { read, sources } from "../read.js";
import { isStandard } from "../standard.js";
import { checksOf, limitsOf } from "./limits.js";
import {
  annotationsOf,
  defaultOf,
  type Metadata,
  metadataOf,
  namedOriginalOf,
} from "./metadata.js";
import { unstatedOf } from "./unstated.js";

/**
 * A custom shape's `wire`, with the constraints, defaults, names and descriptions that a Standard
 * Schema states. `wire` itself leaves those out, so that a client does not carry their reader.
 */
export function detailedWireOf(shape: CustomShape): Shape | undefined {
  supportEveryLibrary();
  const { wire } = shape;
  return wire && sources.has(wire) ? detailsFrom(wire) : wire;
}

/** A library's own JSON Schema of a shape, where it says more than `detailedWireOf` can. */
export function ownJsonSchemaOf(shape: CustomShape): Record<string, unknown> | undefined {
  supportEveryLibrary();
  const isBetterRead =
    isStandard(shape) &&
    shape.wire &&
    (showsDefinition(shape.schema) || someShape(shape.wire, isBeyondJson));
  return isBetterRead ? undefined : shape.jsonSchema?.("draft-2020-12");
}

const isBeyondJson = (shape: Shape): boolean =>
  readPart(readPart(sources.get(shape), "keywords"), "~source") !== undefined;

/** The size limit that a schema gives its file. */
export function maxBytesOf(schema: AnySchema): number | undefined {
  const find = (shape: Shape): number | undefined => {
    const source = sources.get(shape);
    if (shape.kind === "file") return source ? limitsOf(source).most : shape.maxBytes;
    return shape.kind === "lazy" || shape.kind === "object"
      ? undefined
      : childrenOf(shape)
          .map(find)
          .findLast((limit) => limit !== undefined);
  };
  return find(shapeOf(schema));
}

const detailed = new WeakMap<Shape, Shape>();

/** The schemas that are met again inside themselves. */
const recursive = new WeakSet<Source>();

function detailsFrom(root: Shape): Shape {
  if (!detailed.has(root)) {
    someShape(root, (shape) => {
      const source = shape.kind === "lazy" && sources.get(shape);
      if (source) recursive.add(source);
    });
  }
  return detailsOf(root);
}

function detailsOf(shape: Shape): Shape {
  const source = sources.get(shape);
  if (!source) return withParts(shape, {});
  if (shape.kind === "lazy") return detailsOf(shape.resolve());
  let result = detailed.get(shape);
  if (!result) {
    const name = recursive.has(source) ? nameUnder(shape) : undefined;
    let resolved: Shape | undefined;
    const resolve = (): Shape => (resolved ??= describe(shape, source));
    result = recursive.has(source)
      ? { kind: "lazy", name: name ?? "Schema", isAnonymous: !name, resolve }
      : resolve();
    detailed.set(shape, result);
  }
  return result;
}

// What valibot's converter and ArkType call the definitions that no user named.
const NUMBERED = /^(#|(intersection|union|alias|morph|unit|domain|proto)?\d+)$/;

function idOf(source: Source): string | undefined {
  const pointer = readPart(source, "pointer");
  const name = typeof pointer === "string" ? pointer.split("/").at(-1) : metadataOf(source).id;
  return typeof name === "string" && !(pointer && NUMBERED.test(name)) ? name : undefined;
}

/** The id of a schema, or of one that it only wraps. */
function nameUnder(shape: Shape): string | undefined {
  const source = sources.get(shape);
  return (
    (source && idOf(source)) ?? (shape.kind === "annotated" ? nameUnder(shape.inner) : undefined)
  );
}

function describe(shape: Shape, source: Source): Shape {
  const original = namedOriginalOf(source);
  const base = original ? detailsFrom(read(original)) : withParts(shape, source);
  const inherited: Metadata = original ? metadataOf(original) : {};
  const said = Object.entries({
    ...(original ? {} : extraKeywordsOf(source)),
    ...metadataOf(source),
    id: idOf(source),
  });
  const metadata = Object.fromEntries(
    said.filter(([name, value]) => value !== inherited[name] && value !== undefined),
  );
  const annotations = annotationsOf(metadata, shape);
  const inner = hasLogic(shape, source)
    ? judged(base, (value) => !parse(source as Parser, value).issues, unstatedOf(shape, source))
    : base;
  return Object.keys(annotations).length > 0 ? { ...annotations, kind: "annotated", inner } : inner;
}

const judged = (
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

/** Whether a schema may refuse what fits its details, so that a generator must ask it. */
function hasLogic(shape: Shape, source: Source): boolean {
  const { pipe, effect, out } = definitionOf(source);
  const isPicky = /^(custom|non|xor)/.test(typeOf(source)) || shape.kind === "custom";
  return (
    "~standard" in source && (isPicky || !!(pipe ?? effect ?? out) || checksOf(source).length > 0)
  );
}

/** The limits that constraints have no room for. */
function extraKeywordsOf(source: Source): Metadata {
  const { patterns, multipleOf, format } = limitsOf(source);
  const allOf = [
    ...patterns.slice(1).map((pattern) => ({ pattern })),
    ...multipleOf.slice(1).map((step) => ({ multipleOf: step })),
  ];
  return {
    ...(allOf.length > 0 && { allOf }),
    ...(format?.startsWith("base64") && { contentEncoding: format }),
  };
}

const defined = <A extends object>(fields: A): { [K in keyof A]?: NonNullable<A[K]> } =>
  // Only fields were left out.
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as never;

/** A shape with the constraints of its schema, and with the details of its parts. */
function withParts(shape: Shape, source: Source): Shape {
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
        ? shape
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
