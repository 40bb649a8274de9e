import * as t from "io-ts";
import { anyArray, anyJson, anyObject } from "../engine/containers.js";
import { asCodec } from "../standard/standard.js";
import type { AnySchema } from "../types.js";
import { customShape, guessWire, withBrandFormat } from "./foreign.js";
import { literalsOf } from "./inspect.js";
import type { Literal, Shape } from "./shape.js";

/** The fields of io-ts's codec classes, each present only under the `_tag` that has it. */
export interface Reflected extends t.Type<unknown> {
  readonly _tag?: string;
  /** Our own codecs carry their shape, and so do the copies that io-ts-types makes of them. */
  readonly "~shape"?: Shape;
  readonly type: Reflected;
  readonly types: readonly Reflected[];
  readonly props: Readonly<Record<string, Reflected>>;
  readonly domain: Reflected;
  readonly codomain: Reflected;
  readonly keys: object;
  readonly value: Literal;
  readonly predicate: (value: unknown) => boolean;
}

/** How io-ts codecs are read, and those that have been. `loadFullShapes` replaces both. */
export const reading: { byTag: typeof readByTag; shapes: WeakMap<AnySchema, Shape> } = {
  byTag: readByTag,
  shapes: new WeakMap(),
};

/**
 * `shapeOf` for the code that every page carries. Until `shapeOf` has been called, it leaves out
 * what only documents need.
 */
export function readShape(codec: AnySchema): Shape {
  // `AnyCodec` is kept small for the type checker's sake; this is what stands behind it.
  const shape = reading.shapes.get(codec) ?? readCodec(asCodec(codec) as Reflected);
  reading.shapes.set(codec, shape);
  return shape;
}

function readCodec(codec: Reflected): Shape {
  if (typeof codec?.is !== "function")
    throw new TypeError("Expected a schema, such as z.string() or s.string()");
  const declared = codec["~shape"] ?? reading.byTag(codec);
  return hasReplacedLogic(codec)
    ? customShape(codec, () => declared, declared.kind !== "custom")
    : declared;
}

/**
 * Wrappers of io-ts-types such as `withFallback` copy a codec, `_tag` and all, and replace its
 * `validate` and `decode` with plain functions. The constructor of `t.Type` binds `decode`, and the
 * language, not the source, starts a bound function's name with "bound", so a minifier keeps it.
 */
function hasReplacedLogic({ decode }: Reflected): boolean {
  return !decode.name.startsWith("bound");
}

/** Goes by `_tag` and not by class, so that the codecs of a second copy of io-ts are read too. */
export function readByTag(codec: Reflected): Shape {
  const { _tag, name } = codec;
  switch (_tag) {
    case "StringType":
      return { kind: "string" };
    case "NumberType":
      return { kind: "number" };
    case "BooleanType":
      return { kind: "boolean" };
    case "NullType":
      return { kind: "null" };
    case "NeverType":
      return { kind: "never" };
    case "UndefinedType":
    case "VoidType":
      return { kind: "optional", inner: { kind: "never" } };
    case "UnknownType":
    case "AnyType":
      return anyJson;
    case "AnyArrayType":
      return anyArray;
    case "AnyDictionaryType":
      return anyObject;
    case "LiteralType":
      return { kind: "enum", values: [codec.value] };
    case "KeyofType":
      return { kind: "enum", values: Object.keys(codec.keys) };
    case "ArrayType":
    case "ReadonlyArrayType":
      return { kind: "array", item: readShape(codec.type) };
    case "TupleType":
      return { kind: "tuple", items: codec.types.map(readShape), open: true };
    case "ReadonlyType":
    case "ExactType":
      return readShape(codec.type);
    case "InterfaceType":
    case "PartialType":
      return {
        kind: "object",
        fields: Object.entries(codec.props).map(([name, prop]) =>
          _tag === "PartialType"
            ? { name, shape: { kind: "optional", inner: readShape(prop), defers: true } }
            : { name, shape: readShape(prop), alwaysKeyed: true },
        ),
      };
    case "DictionaryType":
      return recordShape(readShape(codec.domain), readShape(codec.codomain));
    case "UnionType":
      return unionShape(codec.types.map(readShape));
    case "IntersectionType":
      return { kind: "intersection", members: codec.types.map(readShape) };
    case "RefinementType": {
      const inner = readShape(codec.type);
      const { predicate } = codec;
      if (predicate === t.Int.predicate || predicate === Number.isInteger) {
        if (inner.kind === "number") return { ...inner, integer: true };
      }
      return { kind: "refinement", inner: withBrandFormat(name, inner), predicate, expected: name };
    }
    case "RecursiveType":
      return { kind: "lazy", name, resolve: () => readShape(codec.type) };
    default:
      return customShape(codec, () => guessWire(codec));
  }
}

function recordShape(key: Shape, value: Shape): Shape {
  const names = literalsOf(key);
  return names?.every((name) => typeof name === "string")
    ? {
        kind: "object",
        fields: [...new Set(names)].map((name) => ({ name, shape: value, alwaysKeyed: true })),
      }
    : { kind: "object", fields: [], rest: { key, value, dropsOtherKeys: true } };
}

/** Lifts `undefined` and `null` out of a union, and joins literals into one enum. */
export function unionShape(members: readonly Shape[]): Shape {
  const [first = { kind: "never" }] = members;
  if (members.length < 2) return first;
  const present = members.filter(
    (member) => member.kind !== "optional" || member.inner.kind !== "never",
  );
  if (present.length < members.length)
    return { kind: "optional", inner: unionShape(present), defers: present[0] === first };
  const others = members.filter(({ kind }) => kind !== "null");
  if (others.length < members.length)
    return { kind: "union", members: [unionShape(others), { kind: "null" }] };
  return members.every((member) => member.kind === "enum")
    ? { kind: "enum", values: [...new Set(members.flatMap((member) => member.values))] }
    : { kind: "union", members };
}
