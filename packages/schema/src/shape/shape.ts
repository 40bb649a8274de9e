import type { ArrayConstraints, NumberConstraints, StringConstraints } from "../constraints.js";
import type { EngineLimits } from "../engine/engine.js";
import type { Style } from "../styles/style.js";

/**
 * The wire form of a codec, as tagged data. A shape is cached, so one codec always gives the same
 * object, and identity tells two uses of one named codec from two codecs with one name.
 */
export type Shape =
  | { readonly kind: "any" }
  | { readonly kind: "never" }
  | { readonly kind: "null" }
  | { readonly kind: "boolean" }
  | StringShape
  | NumberShape
  | EnumShape
  | FileShape
  | ArrayShape
  | TupleShape
  | ObjectShape
  | UnionShape
  | IntersectionShape
  | OptionalShape
  | LazyShape
  | AnnotatedShape
  | RefinementShape
  | ConversionShape
  | CustomShape;

/** A value that an enum may hold. */
export type Literal = string | number | boolean;

/** Enforces a shape's constraints: gives what was expected of a value that breaks one. */
export type Check<A> = (value: A) => string | undefined;

/** A JSON string. */
export interface StringShape {
  readonly kind: "string";
  /** `format` is "uuid", "date-time", "date", "duration", "email", "uri", "byte", "bigint" or the user's. */
  readonly constraints?: StringConstraints;
  readonly check?: Check<string> | undefined;
  /** How messages name the value, when "a string" says too little. */
  readonly expected?: string;
}

/** A finite JSON number. An integer is also within ±(2^53 - 1), so that it was never rounded. */
export interface NumberShape {
  readonly kind: "number";
  readonly integer?: boolean;
  readonly constraints?: NumberConstraints;
  readonly check?: Check<number> | undefined;
  /**
   * Only `int64` has this. Its JSON value is a bigint beyond ±(2^53 - 1), which this restores from
   * the text of a whole value. `stringifyJson` writes it.
   */
  readonly reread?: (text: string, json: unknown, root: Shape) => unknown;
}

/** One of a fixed list of values. A literal is an enum of one. */
export interface EnumShape {
  readonly kind: "enum";
  readonly values: readonly Literal[];
}

/** A part of a multipart body. It has no JSON form. */
export interface FileShape {
  readonly kind: "file";
  readonly maxBytes?: number | undefined;
  readonly mediaTypes?: readonly string[] | undefined;
  readonly check: Check<Blob>;
}

/** A JSON array of like items. */
export interface ArrayShape {
  readonly kind: "array";
  readonly item: Shape;
  readonly constraints?: ArrayConstraints;
  readonly check?: Check<readonly unknown[]> | undefined;
  /** In a text position the items are joined by commas, not repeated. */
  readonly commaSeparated?: boolean;
}

/** A JSON array with a shape for each place. Trailing optional items may be left out. */
export interface TupleShape {
  readonly kind: "tuple";
  readonly items: readonly Shape[];
  /** Further items are accepted and dropped, as `t.tuple` does. Otherwise they are refused. */
  readonly open?: boolean;
  /** Describes further items, which are then kept. */
  readonly rest?: Shape | undefined;
}

/** A field of an object. It is required unless `isOptional(shape)`. */
export interface Field {
  readonly name: string;
  readonly shape: Shape;
  /** The decoded object has the key even when the value is absent, as with `t.type`. */
  readonly alwaysKeyed?: boolean;
}

/** A JSON object. Without `rest`, undescribed fields are accepted and dropped. */
export interface ObjectShape {
  readonly kind: "object";
  readonly fields: readonly Field[];
  /** Describes the other fields. A record has only this; a `value` of kind "never" forbids them. */
  readonly rest?: {
    readonly key: Shape;
    readonly value: Shape;
    /** A field whose name does not fit `key` is dropped, as `t.record` does, not refused. */
    readonly dropsOtherKeys?: boolean;
  };
}

/** Any of the members, which may overlap. `discriminatorOf` finds the field that tells them apart. */
export interface UnionShape {
  readonly kind: "union";
  readonly members: readonly Shape[];
  /** The discriminator's name, where the user gave it. */
  readonly tag?: string;
  /** For the engines: of several members that fit a value, the first that this accepts is meant. */
  readonly accepts?: (member: Shape, value: unknown) => boolean;
}

/** All of the members at once. */
export interface IntersectionShape {
  readonly kind: "intersection";
  readonly members: readonly Shape[];
}

/** `inner`, or nothing at all. `t.undefined` is an optional "never". */
export interface OptionalShape {
  readonly kind: "optional";
  readonly inner: Shape;
  /** Gives a fresh copy of the default, in wire form. */
  readonly default?: () => unknown;
  /** `inner` is asked what absence means, so its own default applies, as in `t.partial`. */
  readonly defers?: boolean;
}

/** Recursion. Every cycle passes through one of these, and meets the same object again. */
export interface LazyShape {
  readonly kind: "lazy";
  readonly name: string;
  /** Nobody named it, so documents may number `name` to tell it from others. */
  readonly isAnonymous?: boolean;
  readonly resolve: () => Shape;
}

/** Documentation around `inner`, which may be named in turn: a `$ref` annotated where it is used. */
export interface AnnotatedShape {
  readonly kind: "annotated";
  readonly inner: Shape;
  /** Only a name that a user gave, never one that io-ts made up. It may hold any character. */
  readonly name?: string | undefined;
  readonly title?: string | undefined;
  readonly description?: string | undefined;
  /** Gives the examples in wire form. */
  readonly examples?: (() => readonly unknown[]) | undefined;
  readonly deprecated?: boolean | undefined;
  readonly secret?: boolean | undefined;
  /** Further JSON Schema keywords, such as those given to zod's `meta`. */
  readonly keywords?: Readonly<Record<string, unknown>> | undefined;
  /** How the value is written as a parameter or in a form. */
  readonly style?: Style | undefined;
}

/** `inner`, narrowed by a user's predicate on the decoded value, which no document can state. */
export interface RefinementShape {
  readonly kind: "refinement";
  readonly inner: Shape;
  readonly predicate: (value: unknown) => boolean;
  /** Set where the predicate runs a Standard Schema: what that does beyond `inner`, often nothing. */
  readonly unstated?: readonly ("check" | "transform")[];
  /** How messages name the value. */
  readonly expected: string;
}

/** `inner` on the wire, and another type in the program. The functions are for the engines. */
export interface ConversionShape {
  readonly kind: "conversion";
  readonly inner: Shape;
  /** A user's function may refuse values that `inner` allows. */
  readonly opaque?: boolean;
  /** For tools that make up values: what the text of an `opaqueCursor` holds, and how it is written. */
  readonly holds?: { readonly shape: Shape; readonly textOf: (json: unknown) => string };
  /** The bounds that a Standard Schema gives a bigint, or a Date in milliseconds. For generators. */
  readonly bounds?: { readonly least?: bigint; readonly most?: bigint };
  readonly decode: (inner: unknown) => unknown;
  readonly encode: (value: unknown) => unknown;
}

/** A codec that judges values by its own opaque logic. The functions are for the engines. */
export interface CustomShape {
  readonly kind: "custom";
  /** The codec's name, for warnings. */
  readonly label: string;
  /** What travels, if known. See `detailedWireOf`. With neither this nor `jsonSchema`, documents say "any" and warn. */
  readonly wire: Shape | undefined;
  /**
   * A Standard Schema's own account of its input, in its library's words. `detailedWireOf` knows more of Dates and the like.
   * It gives `undefined` when the library has none for this target.
   */
  readonly jsonSchema?: (
    target: "draft-2020-12" | "draft-07" | "openapi-3.0",
  ) => Record<string, unknown> | undefined;
  /** `misfit` is why the value does not fit `wire`, if it does not. */
  readonly decode: (wire: unknown, misfit: unknown) => unknown;
  /** The sender of a Standard Schema gives its output, as `twoWay` has it, and not its input. */
  readonly isTwoWay?: boolean;
  /** Absent when values are encoded just as `wire` encodes them. */
  readonly encode?: (value: unknown, limits: EngineLimits) => unknown;
}
