import * as t from "io-ts";
import { anyArray, anyJson, anyObject } from "../engine/containers.js";
import type { AnyCodec } from "../types.js";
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

const shapes = new WeakMap<AnyCodec, Shape>();

/** Reads any io-ts codec as its wire form. The same codec always gives the same object. */
export function shapeOf(codec: AnyCodec): Shape {
  let shape = shapes.get(codec);
  if (!shape) {
    // `AnyCodec` is kept small for the type checker's sake; this is what stands behind it.
    const reflected = codec as Reflected;
    // Not `validate` or `decode`, which zod's schemas have too.
    if (typeof reflected?.is !== "function")
      throw new TypeError("Expected an io-ts codec, such as s.int() or s.standard(zodSchema)");
    shape = reflected["~shape"] ?? named(reflected, read(reflected));
    // io-ts-types copies a codec, `_tag` and all, and replaces its logic and its bound `decode`.
    if (!reflected.decode.name.startsWith("bound"))
      shape = customShape(reflected, shape, shape.kind !== "custom");
    shapes.set(codec, shape);
  }
  return shape;
}

const madeUpName =
  /^([{(["]|(Readonly|ReadonlyArray|Array|Partial|Exact|Option|Some)<|(withFallback|fromNullable)\(|Int(eger)?$|$)/;

const nameable = /^(Lit|Key|Arr|Read|Tup|Exa|Inter|Par|Dic|Uni|Ref)/;

function named({ _tag = "", name, value }: Reflected, inner: Shape): Shape {
  return nameable.test(_tag) && name !== `${value}` && !madeUpName.test(name)
    ? { kind: "annotated", name, inner }
    : inner;
}

function read(codec: Reflected): Shape {
  const { _tag, name } = codec;
  switch (_tag?.slice(0, -4)) {
    case "String":
      return { kind: "string" };
    case "Number":
      return { kind: "number" };
    case "Boolean":
      return { kind: "boolean" };
    case "Null":
      return { kind: "null" };
    case "Never":
      return { kind: "never" };
    case "Undefined":
    case "Void":
      return { kind: "optional", inner: { kind: "never" } };
    case "Unknown":
    case "Any":
      return anyJson;
    case "AnyArray":
      return anyArray;
    case "AnyDictionary":
      return anyObject;
    case "Literal":
      return { kind: "enum", values: [codec.value] };
    case "Keyof":
      return { kind: "enum", values: Object.keys(codec.keys) };
    case "Array":
    case "ReadonlyArray":
      return { kind: "array", item: shapeOf(codec.type) };
    case "Tuple":
      return { kind: "tuple", items: codec.types.map(shapeOf), open: true };
    case "Readonly":
    case "Exact":
      return shapeOf(codec.type);
    case "Interface":
    case "Partial":
      return {
        kind: "object",
        fields: Object.entries(codec.props).map(([name, prop]) =>
          _tag === "PartialType"
            ? { name, shape: { kind: "optional", inner: shapeOf(prop), defers: true } }
            : { name, shape: shapeOf(prop), alwaysKeyed: true },
        ),
      };
    case "Dictionary":
      return recordShape(shapeOf(codec.domain), shapeOf(codec.codomain));
    case "Union":
      return unionShape(codec.types.map(shapeOf));
    case "Intersection":
      return { kind: "intersection", members: codec.types.map(shapeOf) };
    case "Refinement": {
      const inner = shapeOf(codec.type);
      const { predicate } = codec;
      if (predicate === t.Int.predicate || predicate === Number.isInteger) {
        if (inner.kind === "number") return { ...inner, integer: true };
      }
      return { kind: "refinement", inner: knownBrand(name, inner), predicate, expected: name };
    }
    case "Recursive":
      return lazyShape(name, () => codec.type);
    default:
      return customShape(codec, guessWire(codec));
  }
}

/** The shape of a recursive codec, whose definition is read when it is first needed. */
export function lazyShape(name: string, define: () => AnyCodec): Shape {
  let resolved: Shape | undefined;
  const resolve = (): Shape => {
    resolved ??= shapeOf(define());
    // `t.recursion` gives its name to its definition too.
    return resolved.kind === "annotated" &&
      resolved.name === name &&
      Object.keys(resolved).length < 4
      ? resolved.inner
      : resolved;
  };
  return { kind: "lazy", name, resolve };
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
