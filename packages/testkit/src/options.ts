import type { AnyCodec, AnySchema, Sent } from "@endpoints-ts/schema";
import type { Arbitrary } from "fast-check";
import { codecOf } from "./values/codec.js";

/** Your own values for one codec. Make it with `supply`. */
export interface Supply {
  readonly codec: AnyCodec;
  readonly arbitrary: Arbitrary<unknown>;
}

/**
 * Gives the values of a codec, wherever it is used. It is for a refinement that random values
 * never pass, and for a codec whose values the library cannot guess.
 *
 * @example
 * arbitraryOf(Order, { supplies: [supply(Iban, fc.constant(sampleIban))] })
 */
export function supply<C extends AnySchema>(
  codec: C,
  arbitrary: Arbitrary<NoInfer<Sent<C>>>,
): Supply {
  return { codec: codecOf(codec), arbitrary };
}

/** How values are generated. */
export interface ArbitraryOptions {
  readonly supplies?: readonly Supply[] | undefined;
  /** Gives the examples, or else values that look like real data, in place of awkward ones. */
  readonly plausible?: boolean | undefined;
}
