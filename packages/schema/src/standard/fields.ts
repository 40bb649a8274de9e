import { codecOf } from "../codecs/codec.js";
import type { SelfWalkingShape } from "../engine/custom.js";
import { walkWhole } from "../engine/plain.js";
import { ProblemTree, unmet } from "../engine/problem-tree.js";
import { readPart } from "../engine/run.js";
import { childrenOf } from "../shape/inspect.js";
import type { Shape } from "../shape/shape.js";
import { shapeOf } from "../shape/shape-of.js";
import type { AnyCodec, AnySchema, Props } from "../types.js";
import { isSame } from "./parse.js";
import { isStandard } from "./standard.js";
import { support } from "./support.js";

/**
 * The fields of an object schema, for a query, headers, cookies or a form. Each codec checks its
 * field and leaves it as JSON, so that the whole schema can then run on all of them.
 */
export function fieldsOf(schema: AnySchema): Props {
  const fields = objectFields(shapeOf(schema));
  if (!fields[0])
    throw new TypeError(
      "Expected a record of schemas, or an object schema with fields; for unknown keys, see s.styled",
    );
  return Object.fromEntries(fields.map(([name, shape]) => [name, jsonCodec(shape)]));
}

export function objectFields(shape: Shape): (readonly [name: string, shape: Shape])[] {
  if (isStandard(shape)) return support.fieldsOf(shape.schema);
  if (shape.kind === "object") return shape.fields.map((field) => [field.name, field.shape]);
  // The style of a whole query or form is that of each field.
  if (shape.kind === "annotated" && shape.style) {
    const { style } = shape;
    return objectFields(shape.inner).map(([name, inner]) => [
      name,
      { kind: "annotated", inner, style },
    ]);
  }
  return /union|array|tuple/.test(shape.kind) ? [] : childrenOf(shape).flatMap(objectFields);
}

/** A field of an object schema, which arrives as it is if its wire shape accepts it. */
export interface FieldShape extends SelfWalkingShape {
  readonly isField: true;
  readonly wire: Shape;
}

function jsonCodec(wire: Shape): AnyCodec {
  const shape: FieldShape = {
    kind: "custom",
    isField: true,
    label: "a field",
    wire,
    decode: (json) => json,
    walk: (json, { outbound, limits }) => {
      const decode = (given?: unknown): unknown => walkWhole(wire, given, "decode", limits, 0);
      if (outbound && json !== null && readPart(json, "length") !== 0) return json;
      const result = decode(json);
      if (!outbound) return result instanceof ProblemTree ? result : json;
      // Text has no null and no empty list, so they are left out, and a default would replace them.
      const absent = decode();
      return absent === undefined || absent instanceof ProblemTree || isSame(absent, result)
        ? json
        : unmet("a value that would not arrive as the default", json);
    },
  };
  return codecOf(shape.label, shape);
}
