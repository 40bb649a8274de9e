import { mapShape } from "../codecs/collections.js";
import { bigintShape } from "../codecs/formats.js";
import { dateTimeShape } from "../codecs/time.js";
import { anyJson } from "../engine/containers.js";
import { acrossCopies } from "../engine/copies.js";
import { unmet } from "../engine/problem-tree.js";
import { hasTag } from "../engine/realms.js";
import { unionShape } from "../shape/read-shape.js";
import type { Literal, Shape } from "../shape/shape.js";
import type { Source, ZodInternals } from "./definition.js";
import { readOther } from "./libraries/read.js";
import { opaqueShape } from "./opaque.js";
import { accepts } from "./parse.js";

const shapes = new WeakMap<Source, Shape>();

/** The schema that a shape was read from. Documents and mount checks find all else through it. */
export const sources: WeakMap<Shape, Source> = /* @__PURE__ */ acrossCopies(
  "sources 1",
  new WeakMap(),
);

/**
 * The types and fields of a schema's input: enough to read text, to drop undescribed fields and
 * to carry what JSON lacks. It has no constraints, since the schema's own library checks those.
 */
export function read(source: Source | undefined): Shape {
  if (!source) return anyJson;
  const remember = (shape: Shape): Shape => {
    shapes.set(source, shape);
    sources.set(shape, source);
    return shape;
  };
  const known = shapes.get(source);
  if (known) return known;
  // A getter in a zod object closes a cycle with no lazy schema in it.
  remember({ kind: "lazy", name: "Schema", resolve: () => read(source) });
  let shape: Shape;
  try {
    shape = source._zod ? readZod(source, source._zod) : readOther(source);
  } finally {
    shapes.delete(source);
  }
  // Each schema gets a shape of its own, even one that only wraps another.
  return remember(sources.has(shape) ? { kind: "annotated", inner: shape } : { ...shape });
}

function readZod(source: Source, zod: ZodInternals): Shape {
  const { def } = zod;
  if (def.out && !def.transform && def.out._zod?.def.type !== "transform")
    return readPipe(source, def.in, def.out);
  const shape = readZodType(zod);
  return def.coerce || def.type === "catch" ? opaqueShape(source, shape, def.coerce) : shape;
}

function readZodType({ def, bag, values = new Set(), innerType }: ZodInternals): Shape {
  const type = `${bag.Class === Date ? "date" : bag.Class?.name === "File" ? "file" : def.type}`;
  const wrapped = type !== "promise" && (def.innerType ?? def.in ?? innerType);
  if (wrapped) return readWrapper(type, read(wrapped));
  if (def.options) return readUnion(def.options);
  const formats = `${[def.format, def.checks?.map((check) => check._zod?.def.format)]}`;
  switch (type) {
    case "object":
      // A strict object refuses other fields itself.
      return readObject(def.shape, def.catchall?._zod?.def.type !== "never" && def.catchall);
    case "record":
      return readObject({}, def.mode === "loose" ? {} : def.valueType);
    case "array":
      return { kind: type, item: read(def.element) };
    case "tuple":
      return readTuple(def.items, def.rest);
    case "set":
    case "map":
      return readCollection(def.valueType, def.keyType);
    case "intersection":
      return { kind: type, members: [def.left, def.right].map(read) };
    case "enum":
    case "literal":
      return unionShape([...values].map(readLiteral));
    default:
      return readScalar(type, formats);
  }
}

/** A schema that hands its output to another. If the first takes anything, the last is what travels. */
export function readPipe(source: Source, first: Source | undefined, last: Source): Shape {
  let start = read(first);
  while (start.kind === "annotated") start = start.inner;
  const isOpen = start.kind === "any";
  return opaqueShape(source, read(isOpen ? last : first), isOpen);
}

export function readWrapper(type: string, inner: Shape): Shape {
  const nullable: Shape = /^null/.test(type)
    ? { kind: "union", members: [inner, { kind: "null" }] }
    : inner;
  return /^(exact_)?optional|fault|catch|nullish|undefinedable/.test(type)
    ? { kind: "optional", inner: nullable }
    : nullable;
}

export const readUnion = (options: readonly Source[]): Shape => ({
  kind: "union",
  members: options.map(read),
  accepts: (member, value) => accepts(sources.get(member), value),
});

export const readObject = (fields: object = {}, rest?: Source | false): Shape => ({
  kind: "object",
  fields: Object.entries(fields).map(([name, field]) => ({ name, shape: read(field) })),
  ...(rest && { rest: { key: { kind: "string" }, value: read(rest) } }),
});

export const readTuple = (items: readonly Source[] = [], rest?: Source): Shape => ({
  kind: "tuple",
  items: items.map(read),
  open: true,
  rest: rest ? read(rest) : undefined,
});

/** A Set, or with a key a Map. A Map travels as an object if it can, and else as a list of pairs. */
export function readCollection(valueType: Source | undefined, keyType?: Source): Shape {
  const value = read(valueType);
  const key = keyType && read(keyType);
  const names = keyType?._zod?.values ?? (key?.kind === "enum" ? key.values : undefined);
  if (names ? [...names].every(isText) : key?.kind === "string")
    return mapShape({ kind: "object", fields: [], rest: { key: { kind: "string" }, value } });
  const Collection: new (items: never) => Set<unknown> | Map<unknown, unknown> = key ? Map : Set;
  return {
    kind: "conversion",
    inner: { kind: "array", item: key ? { kind: "tuple", items: [key, value] } : value },
    decode: (given) => {
      // The inner shape has made sure of an array.
      const items = given as unknown[];
      const collection = new Collection((key ? items.filter(isPair) : items) as never);
      return collection.size < items.length ? unmet("no item twice", items) : collection;
    },
    encode: (given) =>
      hasTag(given, Collection.name)
        ? [...(given as Iterable<unknown>)]
        : unmet(`a ${Collection.name}`, given, "type"),
  };
}

const isText = (value: unknown): boolean => typeof value === "string";
const isPair = (item: unknown): boolean => Array.isArray(item) && item.length === 2;

/** `checks` holds the names of the schema's formats and checks. */
export function readScalar(type: string, checks: string): Shape {
  switch (type) {
    case "string":
    case "template_literal": {
      const format = /date.?time|timestamp/.test(checks)
        ? "date-time"
        : /email|url|uid|date/.exec(checks)?.[0];
      return { kind: "string", ...(format && { constraints: { format } }) };
    }
    case "number":
      return { kind: type, integer: /int/.test(checks) };
    case "boolean":
    case "null":
    case "never":
      return { kind: type };
    case "undefined":
    case "void":
      return { kind: "optional", inner: { kind: "never" } };
    case "date":
      return dateTimeShape();
    case "bigint":
      return bigintShape();
    case "file":
      return { kind: type, check: () => undefined };
    default:
      return anyJson;
  }
}

export const readLiteral = (value: unknown): Shape =>
  /^(string|number|boolean)/.test(typeof value)
    ? { kind: "enum", values: [value as Literal] }
    : readScalar(value === null ? "null" : typeof value, "");
