import type { AnyCodec } from "@endpoints-ts/schema";
import {
  bracketStyle,
  defaultLimits,
  Invalid,
  type StyleCode,
  tableStyle,
} from "@endpoints-ts/schema/internal";
import type { Shape, Style } from "@endpoints-ts/schema/shape";
import { type Check, type Rule, runCheck } from "./checks/check.js";
import type { Field } from "./engine.js";

/** What a style needs to know of a field, to see that its text would arrive as the same value. */
export interface Layout {
  /** The JSON that the field takes. */
  readonly shape: Shape;
  /** The names that belong to other fields, and the names whose brackets do too. */
  readonly taken?: readonly string[];
  readonly stems?: readonly string[];
}

// A style is given only the codecs that `withStyle` makes up, each of which holds its shape.
const shapeOf = (codec: unknown): Shape => (codec as Layout).shape;

function withStyle(
  field: Field,
  { shape, taken = [], stems = [] }: Layout,
  code: StyleCode,
): Field {
  const list: Layout = { shape: { kind: "array", item: { kind: "any" } } };
  const siblings = [
    ...taken.map((name) => ({ name })),
    ...stems.map((name) => ({ name, codec: list as unknown as AnyCodec })),
  ];
  const style: StyleCode = {
    ...code,
    fieldWriter: (codec, location, engine, limits) =>
      code.fieldWriter(codec, location, engine, limits, siblings),
  };
  // A style asks the shape whether it is one that spreads its fields.
  const own: Layout = { shape: { kind: "annotated", inner: shape, style } };
  return { ...field, ...own, outline: { ...field.outline, style } };
}

/** A field that is written with brackets. */
export function bracketed(field: Field, layout: Layout): Field {
  return withStyle(field, layout, bracketStyle(shapeOf));
}

/** A field that is written in any other of OpenAPI's styles. */
export function styled(field: Field, layout: Layout, name: Style["name"], explode: boolean): Field {
  return withStyle(field, layout, tableStyle({ name, explode }, shapeOf));
}

/** The rule of a string or a number in a layout: it must pass this check. */
export function passes(check: Check): Rule<unknown> {
  return (json) =>
    runCheck(check, json, false, defaultLimits) instanceof Invalid ? "another value" : undefined;
}
