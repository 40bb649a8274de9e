import { shapeOf } from "../shape/shape-of.js";
import { asCodec } from "../standard/standard.js";
import { bracketStyle } from "../styles/brackets.js";
import { STYLE_NAMES } from "../styles/faults.js";
import type { StyleCode } from "../styles/style.js";
import { tableStyle } from "../styles/table.js";
import type { AnyCodec, AnySchema, Received, Sent, TwoViewSchema } from "../types.js";
import { reshaped } from "./annotate.js";

/** A row of OpenAPI's table of styles. `explode` defaults to true for "form" and "cookie" alone. */
export type StyleOptions =
  | {
      readonly style: "matrix" | "label" | "simple" | "form" | "cookie";
      readonly explode?: boolean;
    }
  | { readonly style: "spaceDelimited" | "pipeDelimited"; readonly explode?: false }
  | { readonly style: "deepObject"; readonly explode?: true };

/** A codec keeps its type, and a zod, valibot or ArkType schema becomes a codec. */
type AsCodec<C extends AnySchema> = C extends AnyCodec ? C : TwoViewSchema<Received<C>, Sent<C>>;

function withStyle<C extends AnySchema>(schema: C, style: StyleCode): AsCodec<C> {
  const codec = asCodec(schema);
  const shape = { kind: "annotated", inner: shapeOf(codec), style } as const;
  return reshaped(codec, codec.name, shape) as AsCodec<C>;
}

/**
 * A query parameter or form field that is written with brackets, to any depth:
 * `filter[tags][0]=a`. Around the object schema of a whole query or form, it applies to each field.
 */
export function bracketed<C extends AnySchema>(codec: C): AsCodec<C> {
  return withStyle(codec, bracketStyle(shapeOf));
}

/**
 * A parameter or form field that is written in one of OpenAPI's styles. In JSON it is unchanged.
 *
 * @example
 * segment("color", s.styled(s.array(s.string()), { style: "matrix" })) // ;color=blue,black
 */
export function styled<C extends AnySchema>(codec: C, options: StyleOptions): AsCodec<C> {
  const { style: name, explode = name === "form" || name === "cookie" } = options;
  if (!STYLE_NAMES.includes(name)) {
    throw new TypeError(`A style is one of ${STYLE_NAMES.join(", ")}, not "${name}"`);
  }
  if (name === "deepObject") return bracketed(codec);
  if (explode && name.endsWith("Delimited")) {
    throw new TypeError(`The style "${name}" cannot explode; to repeat the name, use "form"`);
  }
  return withStyle(codec, tableStyle({ name, explode }, shapeOf));
}
