import type { Literal, NumberShape, StringShape } from "../shape/shape.js";
import { compact, type Schema } from "./schema.js";

export function stringSchema({ constraints = {} }: StringShape): Schema {
  const { format, minLength, maxLength, pattern } = constraints;
  const contentEncoding = format === "byte" ? "base64" : undefined;
  return compact({ type: "string", format, contentEncoding, minLength, maxLength, pattern });
}

export function numberSchema({ integer, constraints = {}, reread }: NumberShape): Schema {
  const { format, minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf } = constraints;
  // An integer that JavaScript would round is refused, so the document has to say so.
  const safe = Number.MAX_SAFE_INTEGER;
  const isSafe = integer && !reread;
  const isOpenBelow =
    isSafe && Math.max(minimum ?? -Infinity, exclusiveMinimum ?? -Infinity) < -safe;
  const isOpenAbove = isSafe && Math.min(maximum ?? Infinity, exclusiveMaximum ?? Infinity) > safe;
  return compact({
    type: integer ? "integer" : "number",
    format,
    minimum: isOpenBelow ? -safe : minimum,
    maximum: isOpenAbove ? safe : maximum,
    exclusiveMinimum,
    exclusiveMaximum,
    multipleOf,
  });
}

/** One schema for each type among the values, since code generators want a type on an enum. */
export function enumSchemas(values: readonly Literal[]): Schema[] {
  return [...new Set(values.map((value) => typeof value))].map((kind) => {
    const own = [...new Set(values.filter((value) => typeof value === kind))];
    const type = own.every(Number.isInteger) ? "integer" : kind;
    return own.length === 1 ? { type, const: own[0] } : { type, enum: own };
  });
}
