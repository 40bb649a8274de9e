import type { AnyCodec, Sent } from "@endpoints-ts/schema";
import type { Viewed } from "./slots.js";

/** Codecs by name: query parameters, headers, cookies or form fields. */
export type Fields = { readonly [name: string]: AnyCodec };

export type Plain<T> = { [K in keyof T]: T[K] } & {};

/** An optional field can be left out, and so can a list, which then arrives empty. */
type OmissibleKeys<F extends Fields> = {
  [K in keyof F]: undefined extends Sent<F[K]> ? K : never[] extends Sent<F[K]> ? K : never;
}[keyof F];

type SentFields<F extends Fields, Omissible extends keyof F> = [Omissible] extends [never]
  ? { -readonly [K in keyof F]: Sent<F[K]> }
  : [keyof F] extends [Omissible]
    ? { -readonly [K in keyof F]?: Sent<F[K]> | undefined } | undefined
    : Plain<
        { [K in Exclude<keyof F, Omissible>]: Sent<F[K]> } & {
          [K in Omissible]?: Sent<F[K]> | undefined;
        }
      >;

/** The one slot that a record of fields takes. */
export type FieldsSlot<F extends Fields> = Viewed<
  SentFields<F, OmissibleKeys<F>>,
  { -readonly [K in keyof F]: F[K]["_A"] }
>;
