import type * as t from "io-ts";
import type { StandardDiffers, Zod } from "./standard/zod-types.js";

/** Any io-ts codec. It asks for little, so that checking a codec against it costs little. */
export interface AnyCodec {
  readonly _A: unknown;
  readonly name: string;
}

/** Codecs by field name. */
export interface Props {
  readonly [name: string]: AnyCodec;
}

/** A schema of zod, valibot, ArkType or any other library that follows standardschema.dev. */
export interface StandardSchema<Input = unknown, Output = Input> {
  readonly "~standard": {
    readonly vendor: string;
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

/** A zod, valibot or ArkType schema, or a codec such as `s.int()`. */
export type AnySchema = AnyCodec | StandardSchema;

/** Schemas by field name. */
export interface SchemaProps {
  readonly [name: string]: AnySchema;
}

/** The input or the output of a Standard Schema. */
type ViewOf<C, Side extends "input" | "output"> = C extends Zod
  ? C["_zod"][Side]
  : C extends StandardSchema
    ? NonNullable<C["~standard"]["types"]>[Side]
    : never;

/** The value that the receiving side gets from a schema. */
export type Received<C extends AnySchema> = C extends AnyCodec ? C["_A"] : ViewOf<C, "output">;

/**
 * The value that the sending side gives. It is `Received<C>` itself, unless a default lets the
 * sender leave something out or a Standard Schema's input differs from its output.
 */
export type Sent<C extends AnySchema> = C extends AnyCodec
  ? true extends Differs<C>
    ? SentOf<C>
    : C["_A"]
  : ViewOf<C, "input">;

type Wrapper = "ArrayType" | "ReadonlyArrayType" | "ReadonlyType" | "ExactType";

/** Includes `true` when the two views of a schema may differ at any depth. */
export type Differs<C> = C extends { readonly _differs: infer D }
  ? D
  : C extends AnyCodec
    ? C extends { readonly props: infer P }
      ? Differs<P[keyof P]>
      : C extends { readonly _tag: Wrapper; readonly type: infer Inner }
        ? Differs<Inner>
        : C extends { readonly types: readonly (infer Member)[] }
          ? Differs<Member>
          : C extends { readonly codomain: infer Value }
            ? Differs<Value>
            : false
    : StandardDiffers<C>;

type SentBy<C> = C extends AnySchema ? Sent<C> : never;

type SentOf<C> = C extends { readonly _sent: infer S }
  ? S
  : C extends { readonly props: infer P }
    ? C extends { readonly _tag: "PartialType" }
      ? { [K in keyof P]?: SentBy<P[K]> }
      : SentFields<P>
    : C extends { readonly _tag: infer Tag; readonly type: infer Inner }
      ? Tag extends "ArrayType"
        ? SentBy<Inner>[]
        : Tag extends "ReadonlyArrayType"
          ? readonly SentBy<Inner>[]
          : SentBy<Inner>
      : C extends { readonly _tag: infer Tag; readonly types: infer Members extends unknown[] }
        ? Tag extends "UnionType"
          ? SentBy<Members[number]>
          : Tag extends "TupleType"
            ? SentItems<Members>
            : SentByAll<Members>
        : C extends { readonly _A: infer A; readonly codomain: infer Value }
          ? { [K in keyof A]: SentBy<Value> }
          : never;

type SentByAll<Members> = Members extends [infer First, ...infer Others]
  ? SentBy<First> & SentByAll<Others>
  : unknown;

/** The sent view of a list of codecs. */
export type SentItems<Items> = { -readonly [K in keyof Items]: SentBy<Items[K]> };

/** Shows an intersection of object types as one plain object. */
export type Plain<A> = { [K in keyof A]: A[K] } & {};

/** The sent view of some fields: those that may be `undefined` may be left out. */
export type SentFields<P> = Plain<
  { -readonly [K in keyof P as undefined extends SentBy<P[K]> ? never : K]: SentBy<P[K]> } & {
    -readonly [K in keyof P as undefined extends SentBy<P[K]> ? K : never]?: SentBy<P[K]>;
  }
>;

/** The received view of some fields: those that may be `undefined` may be missing. */
export type ReceivedFields<P extends SchemaProps> =
  undefined extends Received<P[keyof P]>
    ? Plain<
        {
          -readonly [K in keyof P as undefined extends Received<P[K]> ? never : K]: Received<P[K]>;
        } & {
          -readonly [K in keyof P as undefined extends Received<P[K]> ? K : never]?: Received<P[K]>;
        }
      >
    : { -readonly [K in keyof P]: Received<P[K]> };

/** One of two values. It fits fp-ts's `Either`, and needs no import of it. */
export type Either<Left, Right> =
  | { readonly _tag: "Left"; readonly left: Left }
  | { readonly _tag: "Right"; readonly right: Right };

/** A codec that is received as `A` and sent as `S`. `_differs` and `_sent` exist only as types. */
export interface TwoViewCodec<A, S> extends t.Type<A, unknown> {
  readonly _differs: true;
  readonly _sent: S;
}

/** A codec of `A` that is made of `Parts`, and is sent as `S` if their two views differ. */
export type CodecOver<Parts, A, S> =
  true extends Differs<Parts> ? TwoViewCodec<A, S> : t.Type<A, unknown>;

/** A codec of an object with these fields. */
export interface ObjectCodec<P extends SchemaProps> extends t.Type<ReceivedFields<P>, unknown> {
  readonly props: P;
}

/** Some fields, and any others with values of type `Rest`. */
export type WithRest<Known, Rest> = [Rest] extends [never]
  ? Known
  : Plain<Known & { [name: string]: Rest | Known[keyof Known] }>;

/** A codec of an object whose other fields `rest` describes. */
export interface OpenObjectCodec<P extends SchemaProps, Rest extends AnySchema>
  extends t.Type<WithRest<ReceivedFields<P>, Received<Rest>>, unknown> {
  readonly props: P;
  readonly rest: Rest;
  readonly _differs: Differs<P[keyof P] | Rest>;
  readonly _sent: WithRest<SentFields<P>, Sent<Rest>>;
}

// What our constructors give: such codecs that are Standard Schemas too.

/** Gives the JSON Schema of what travels, for "draft-2020-12", "draft-07" or "openapi-3.0". */
export interface JsonSchemaConverter {
  readonly input: (options: { readonly target: string }) => Record<string, unknown>;
  readonly output: JsonSchemaConverter["input"];
}

/** What makes a codec a Standard Schema, for form libraries and others. */
export interface StandardProps<Input, Output> {
  readonly version: 1;
  /** A bundle has this only for what `withJsonSchema` gives. */
  readonly jsonSchema: JsonSchemaConverter;
  readonly vendor: string;
  /** Takes a value as a sender gives it, or else as it travels. Gives what a receiver would get. */
  readonly validate: (value: unknown) =>
    | { readonly value: Output; readonly issues?: undefined }
    | {
        readonly issues: readonly {
          readonly message: string;
          readonly path: readonly (string | number)[];
        }[];
      };
  /** For the type checker only: absent at run time. */
  readonly types?: { readonly input: Input; readonly output: Output } | undefined;
}

/** A codec of `A`, which travels as `Wire`. */
export interface Codec<A, Wire = A> extends t.Type<A, Wire> {
  readonly "~standard": StandardProps<A, A>;
}

/** A codec that is received as `A` and sent as `S`. */
export interface TwoViewSchema<A, S> extends TwoViewCodec<A, S> {
  readonly "~standard": StandardProps<S, A>;
}

/** A codec of `A` that is made of `Parts`, and is sent as `S` if their two views differ. */
export type SchemaOver<Parts, A, S> =
  true extends Differs<Parts> ? TwoViewSchema<A, S> : Codec<A, unknown>;

/** What `object` gives. */
export interface ObjectSchema<P extends SchemaProps> extends ObjectCodec<P> {
  readonly "~standard": StandardProps<SentFields<P>, ReceivedFields<P>>;
}

/** What `object` gives when `rest` describes the other fields. */
export interface OpenObjectSchema<P extends SchemaProps, Rest extends AnySchema>
  extends OpenObjectCodec<P, Rest> {
  readonly "~standard": StandardProps<this["_sent"], this["_A"]>;
}
