import type { AnyCodec, Either } from "@endpoints-ts/schema";

/** What the reading function of `xmapPartial` returns: one message or several, or the value. */
export type Validated<A> = Either<string | readonly string[], A>;

/** The two functions of an `xmap` or `xmapPartial`, over the inner slots seen as one value. */
export interface Mapping {
  readonly decode: (inner: unknown) => Validated<unknown>;
  readonly encode: (outer: unknown) => unknown;
  /** Set by `optionalBody`: the mapping only gives the `Left` of an `orElse`, or `undefined`. */
  readonly isOptional?: boolean;
  /** Where an object schema stands for a record of fields: that schema, which the functions run. */
  readonly codec?: AnyCodec;
}
