import type { Engine, EngineLimits, Problem } from "../engine/engine.js";
import type { Shape } from "../shape/shape.js";
import type { AnyCodec } from "../types.js";

/** The ways to write a parameter, as OpenAPI names them. */
export type StyleName =
  | "matrix"
  | "label"
  | "simple"
  | "form"
  | "spaceDelimited"
  | "pipeDelimited"
  | "deepObject"
  | "cookie";

/** A row of OpenAPI's table of styles. */
export interface StyleRow {
  readonly name: StyleName;
  readonly explode: boolean;
}

/** How a parameter is written, where `styled` or `bracketed` says. */
export interface Style extends StyleRow {
  /** For tools that make up values: what a JSON value is sent as and arrives as, if it can be sent. */
  preview(
    parameter: Parameter,
  ): (json: unknown) => { pairs: readonly Pair[]; arrived: unknown } | undefined;
}

/** A name as it is meant, and its value as it is on the wire. A segment or a header is one pair. */
export type Pair = readonly [name: string, encoded: string];

/** Another part of the same message. The key of a scheme has no codec. */
export interface Sibling {
  /** If it is given and is not the parameter's place, the part is passed over. */
  readonly kind?: string;
  readonly name?: string;
  readonly codec?: AnyCodec;
}

/** One use of a codec as a parameter, or as a field of a form. */
export interface Parameter {
  readonly name: string;
  readonly codec: AnyCodec;
  /** "path", "query", "header", "cookie" or "body". */
  readonly place: string;
  /** These may include the parameter itself. */
  readonly siblings: readonly Sibling[];
}

/** A parameter as a style's own code sees it: by shapes, so that it needs nothing to read codecs. */
export interface ShapedParameter extends Pick<Parameter, "name" | "place"> {
  readonly shape: Shape;
  /** The other parameters in the same place. The key of a scheme has no shape. */
  readonly others: readonly { readonly name: string; readonly shape: Shape | undefined }[];
}

/** Gives a codec's shape, as `shapeOf` does. */
export type ShapeReader = (codec: AnyCodec) => Shape;

/** What a receiver lends to a style. */
export interface TextTools {
  /** Undoes the escapes of a query or form, in its charset. `undefined` if they are not valid. */
  readonly decode?: ((encoded: string) => string | undefined) | undefined;
  readonly parseJson?: (text: string) => unknown;
}

/** Where in a message a field is: its place, and a path that holds its name. */
export interface Location {
  readonly place: string;
  readonly path: Problem["path"];
}

export type Issues = { push(issue: Location & Problem): unknown };

type Preparer<Prepared> = (
  codec: AnyCodec,
  location: Location,
  engine: Engine,
  limits: EngineLimits,
  siblings?: readonly Sibling[],
) => Prepared;

/** A style carries its code, so that a bundle holds it only if its API names a style. */
export interface StyleCode extends Style {
  /** Why the style cannot be used there. */
  fault(parameter: Parameter): string | undefined;
  /** Gives the text of a segment or a header, and elsewhere pairs. */
  readonly fieldWriter: Preparer<(value: unknown, issues: Issues) => (string | Pair)[]>;
  /** Reads the text of a header. */
  readonly fieldReader: Preparer<
    (given: readonly unknown[] | undefined, issues: Issues) => unknown
  >;
  /** Picks what is the parameter's from all the pairs of its place. Gives its value or an `Invalid`. */
  readonly pairReader: Preparer<(pairs: readonly Pair[], tools?: TextTools) => unknown>;
}
