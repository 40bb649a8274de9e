import type { AnyCodec } from "@endpoints-ts/schema";
import {
  type CustomShape,
  detailedWireOf,
  isOptional,
  type NumberShape,
  type Shape,
  shapeOf,
  toCodec,
} from "@endpoints-ts/schema/shape";

const LONG_INTEGER = /^-?\d{16,19}$/;

/** MCP's JSON is read as doubles, so an integer that one would round is a string of its digits. */
function longInteger(inner: NumberShape): Shape {
  const encode = (value: unknown): unknown => {
    if (typeof value !== "string" || !LONG_INTEGER.test(value)) return value;
    return Number.isSafeInteger(Number(value)) ? Number(value) : BigInt(value);
  };
  const decode = (json: unknown): unknown => (typeof json === "bigint" ? `${json}` : json);
  return {
    kind: "annotated",
    inner: { kind: "conversion", inner, decode, encode },
    keywords: { type: ["integer", "string"], pattern: LONG_INTEGER.source },
  };
}

function plainCustom(shape: CustomShape): Shape {
  const wire = detailedWireOf(shape) ?? { kind: "any" };
  const inner = plainShape(wire);
  return isOptional(shape) && !isOptional(wire) ? { kind: "optional", inner } : inner;
}

function convert(shape: Shape): Shape {
  switch (shape.kind) {
    case "any":
    case "never":
    case "null":
    case "boolean":
    case "string":
    case "enum":
    case "file":
      return shape;
    case "number":
      return shape.reread ? longInteger(shape) : shape;
    case "array":
      return { ...shape, item: plainShape(shape.item) };
    case "tuple":
      return {
        ...shape,
        items: shape.items.map(plainShape),
        rest: shape.rest && plainShape(shape.rest),
      };
    case "object": {
      const fields = shape.fields.map(({ name, shape }) => ({ name, shape: plainShape(shape) }));
      const { rest } = shape;
      if (!rest) return { ...shape, fields };
      return {
        ...shape,
        fields,
        rest: { ...rest, key: plainShape(rest.key), value: plainShape(rest.value) },
      };
    }
    case "union": {
      // It judges the program's values, and these are JSON.
      const { accepts: _, ...union } = shape;
      return { ...union, members: shape.members.map(plainShape) };
    }
    case "intersection":
      return { ...shape, members: shape.members.map(plainShape) };
    case "optional":
    case "annotated":
      return { ...shape, inner: plainShape(shape.inner) };
    case "lazy":
      return { ...shape, resolve: () => plainShape(shape.resolve()) };
    case "refinement":
    case "conversion":
      return plainShape(shape.inner);
    case "custom":
      return plainCustom(shape);
  }
}

/** Recursion ends, and a name stays one thing, only if a shape always gives the same object. */
const converted = new WeakMap<Shape, Shape>();

/**
 * A shape whose values are the JSON that travels. It keeps all that a JSON Schema can say, and
 * leaves conversions and refinements to the server, so that a transform runs once.
 */
export function plainShape(shape: Shape): Shape {
  const plain = converted.get(shape) ?? convert(shape);
  converted.set(shape, plain);
  return plain;
}

const codecs = new WeakMap<AnyCodec, AnyCodec>();

export function plainCodec(codec: AnyCodec): AnyCodec {
  const plain = codecs.get(codec) ?? toCodec(plainShape(shapeOf(codec)));
  codecs.set(codec, plain);
  return plain;
}
