import type * as t from "io-ts";

/** Any io-ts codec. It asks for little, so that checking a codec against it costs little. */
export interface AnyCodec {
  readonly _A: unknown;
  readonly name: string;
}

/** Codecs by field name. */
export interface Props {
  readonly [name: string]: AnyCodec;
}

/** The value that the receiving side gets from a codec. */
export type Received<C extends AnyCodec> = C["_A"];

/**
 * The value that the sending side gives. It is `Received<C>` itself, unless a default lets the
 * sender leave something out or a Standard Schema's input differs from its output.
 */
export type Sent<C extends AnyCodec> = true extends Differs<C> ? SentOf<C> : C["_A"];

type Wrapper = "ArrayType" | "ReadonlyArrayType" | "ReadonlyType" | "ExactType";

/** Includes `true` when the two views of a codec differ at any depth. */
export type Differs<C> = C extends { readonly _differs: infer D }
  ? D
  : C extends { readonly props: infer P }
    ? Differs<P[keyof P]>
    : C extends { readonly _tag: Wrapper; readonly type: infer Inner }
      ? Differs<Inner>
      : C extends { readonly types: readonly (infer Member)[] }
        ? Differs<Member>
        : C extends { readonly codomain: infer Value }
          ? Differs<Value>
          : false;

type SentBy<C> = C extends AnyCodec ? Sent<C> : never;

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
export type ReceivedFields<P extends Props> = undefined extends P[keyof P]["_A"]
  ? Plain<
      { -readonly [K in keyof P as undefined extends P[K]["_A"] ? never : K]: P[K]["_A"] } & {
        -readonly [K in keyof P as undefined extends P[K]["_A"] ? K : never]?: P[K]["_A"];
      }
    >
  : { -readonly [K in keyof P]: P[K]["_A"] };

/** A codec that is received as `A` and sent as `S`. The two extra fields exist only as types. */
export interface TwoViewCodec<A, S> extends t.Type<A, unknown> {
  readonly _differs: true;
  readonly _sent: S;
}

/** A codec of `A` that is made of `Parts`, and is sent as `S` if their two views differ. */
export type CodecOver<Parts, A, S> =
  true extends Differs<Parts> ? TwoViewCodec<A, S> : t.Type<A, unknown>;

/** What `object` gives. */
export interface ObjectCodec<P extends Props> extends t.Type<ReceivedFields<P>, unknown> {
  readonly props: P;
}

/** Some fields, and any others with values of type `Rest`. */
export type WithRest<Known, Rest> = [Rest] extends [never]
  ? Known
  : Plain<Known & { [name: string]: Rest | Known[keyof Known] }>;

/** What `object` gives when `rest` describes the other fields. */
export interface OpenObjectCodec<P extends Props, Rest extends AnyCodec>
  extends t.Type<WithRest<ReceivedFields<P>, Rest["_A"]>, unknown> {
  readonly props: P;
  readonly rest: Rest;
  readonly _differs: Differs<P[keyof P] | Rest>;
  readonly _sent: WithRest<SentFields<P>, Sent<Rest>>;
}
