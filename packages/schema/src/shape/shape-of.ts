import * as t from "io-ts";
import { anyArray, anyJson, anyObject } from "../engine/containers.js";
import { isBareSchema, standardShape } from "../standard/standard.js";
import type { AnySchema } from "../types.js";
import { customShape, guessWire, knownBrand } from "./foreign.js";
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

const shapes = new WeakMap<AnySchema, Shape>();

/** Reads any codec or Standard Schema as its wire form. The same codec always gives the same object. */
export function shapeOf(codec: AnySchema): Shape {
  const shape = shapes.get(codec) ?? readCodec(codec);
  shapes.set(codec, shape);
  return shape;
}

function readCodec(codec: AnySchema): Shape {
  if (isBareSchema(codec)) return standardShape(codec);
  // `AnyCodec` is kept small for the type checker's sake; this is what stands behind it.
  const reflected = codec as Reflected;
  if (typeof reflected?.is !== "function")
    throw new TypeError("Expected a schema, such as z.string() or s.string()");
  const declared = reflected["~shape"] ?? withGivenName(reflected, readByTag(reflected));
  return hasReplacedLogic(reflected)
    ? customShape(reflected, () => declared, declared.kind !== "custom")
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

/** How the names start that io-ts and io-ts-types give a codec when its user gives none. */
const DEFAULT_NAME =
  /^([{(["]|(Readonly|ReadonlyArray|Array|Partial|Exact|Option|Some)<|(withFallback|fromNullable)\(|Int(eger)?$|$)/;

/** The tags of the combinators that take a name. A recursive codec's name is on its lazy shape. */
const TAKES_NAME =
  /^(Literal|Keyof|Array|Readonly|Tuple|Exact|Interface|Intersection|Partial|Dictionary|Union|Refinement)/;

function withGivenName({ _tag = "", name, value }: Reflected, inner: Shape): Shape {
  // A number or a boolean literal is named after its value.
  const isGiven = TAKES_NAME.test(_tag) && name !== `${value}` && !DEFAULT_NAME.test(name);
  return isGiven ? { kind: "annotated", name, inner } : inner;
}

/** Goes by `_tag` and not by class, so that the codecs of a second copy of io-ts are read too. */
function readByTag(codec: Reflected): Shape {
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
      return { kind: "array", item: shapeOf(codec.type) };
    case "TupleType":
      return { kind: "tuple", items: codec.types.map(shapeOf), open: true };
    case "ReadonlyType":
    case "ExactType":
      return shapeOf(codec.type);
    case "InterfaceType":
    case "PartialType":
      return {
        kind: "object",
        fields: Object.entries(codec.props).map(([name, prop]) =>
          _tag === "PartialType"
            ? { name, shape: { kind: "optional", inner: shapeOf(prop), defers: true } }
            : { name, shape: shapeOf(prop), alwaysKeyed: true },
        ),
      };
    case "DictionaryType":
      return recordShape(shapeOf(codec.domain), shapeOf(codec.codomain));
    case "UnionType":
      return unionShape(codec.types.map(shapeOf));
    case "IntersectionType":
      return { kind: "intersection", members: codec.types.map(shapeOf) };
    case "RefinementType": {
      const inner = shapeOf(codec.type);
      const { predicate } = codec;
      if (predicate === t.Int.predicate || predicate === Number.isInteger) {
        if (inner.kind === "number") return { ...inner, integer: true };
      }
      return { kind: "refinement", inner: knownBrand(name, inner), predicate, expected: name };
    }
    case "RecursiveType":
      return lazyShape(name, () => codec.type);
    default:
      return customShape(codec, () => guessWire(codec));
  }
}

/** The shape of a recursive codec, whose definition is read when it is first needed. */
export function lazyShape(name: string, define: () => AnySchema): Shape {
  let resolved: Shape | undefined;
  const resolve = (): Shape => (resolved ??= withoutRepeatedName(shapeOf(define()), name));
  return { kind: "lazy", name, resolve };
}

/** `t.recursion` gives its name to its definition too. A layer that says only that is dropped. */
function withoutRepeatedName(shape: Shape, outerName: string): Shape {
  if (shape.kind !== "annotated") return shape;
  const { kind: _, name, inner, ...annotations } = shape;
  return name === outerName && !Object.keys(annotations).length ? inner : shape;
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
