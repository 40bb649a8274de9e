import type { AnyCodec, Received, SchemaProps, Sent, StandardSchema } from "@endpoints-ts/schema";
import type { Viewed } from "./slots.js";

/** Codecs by name: query parameters, headers, cookies or form fields. */
export type Fields = { readonly [name: string]: AnyCodec };

/** Fields as a description takes them: a schema for each name, or one object schema for them all. */
export type FieldsInput =
  SchemaProps | StandardSchema<object, unknown> | StandardSchema<unknown, object>;

export type Plain<T> = { [K in keyof T]: T[K] } & {};

/** An optional field can be left out, and so can a list, which then arrives empty. */
type OmissibleKeys<F extends SchemaProps> = {
  [K in keyof F]: undefined extends Sent<F[K]> ? K : never[] extends Sent<F[K]> ? K : never;
}[keyof F];

type SentFields<F extends SchemaProps, Omissible extends keyof F> = [Omissible] extends [never]
  ? { -readonly [K in keyof F]: Sent<F[K]> }
  : [keyof F] extends [Omissible]
    ? { -readonly [K in keyof F]?: Sent<F[K]> | undefined } | undefined
    : Plain<
        { [K in Exclude<keyof F, Omissible>]: Sent<F[K]> } & {
          [K in Omissible]?: Sent<F[K]> | undefined;
        }
      >;

/** An object with no required field can be left out. */
type SentObject<Value> = Record<never, never> extends Value ? Value | undefined : Value;

// The index hides the slot until `F` is known. The compiler would otherwise search it for `F` at
// each call, for a quarter of the cost of checking endpoints whose paths all differ.
/** The one slot that a record of fields, or an object schema, takes. */
export type FieldsSlot<F extends FieldsInput> = [SlotOfFields<F>][F extends unknown ? 0 : never];

type SlotOfFields<F> = F extends StandardSchema
  ? Viewed<SentObject<Sent<F>>, Received<F>>
  : F extends SchemaProps
    ? Viewed<SentFields<F, OmissibleKeys<F>>, { -readonly [K in keyof F]: Received<F[K]> }>
    : never;
