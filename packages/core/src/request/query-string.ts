import type { AnySchema, Sent } from "@endpoints-ts/schema";
import { appending, describe, parameter, partMethods, partsFrom } from "../model/describe.js";
import type { Extended, ParameterDocs } from "../model/docs.js";
import type { FieldsInput, FieldsSlot } from "../model/fields.js";
import type { Validated } from "../model/mapping.js";
import type { Part } from "../model/part.js";
import type { Description, ReceivedValue, SentValue, SlotOf, Slots } from "../model/slots.js";

/** Query parameters, given as a description, a record of schemas or an object schema. */
export type QueryInput = FieldsInput | Description<"queryString", Slots>;

/** The slots that query parameters add. */
export type QuerySlots<Q> =
  Q extends Description<"queryString", Slots>
    ? Q["~slots"]
    : Q extends FieldsInput
      ? [query: FieldsSlot<Q>]
      : never;

/** Query parameters. */
export interface QueryString<out T extends Slots> extends Description<"queryString", T> {
  readonly parts: readonly Part[];
  /** These parameters, then some more. */
  and<Q extends QueryInput>(more: Q): QueryString<[...T, ...QuerySlots<Q>]>;
  /** Carries one value of your own: `f` makes it on arrival and `g` takes it apart for sending. */
  xmap<B>(
    f: (value: ReceivedValue<T>) => B,
    g: (value: B) => SentValue<T>,
  ): QueryString<[query: B]>;
  /** Like `xmap`, but `f` may refuse the value with a `Left` of messages. */
  xmapPartial<B>(
    f: (value: ReceivedValue<T>) => Validated<B>,
    g: (value: B) => SentValue<T>,
  ): QueryString<[query: B]>;
}

function describeQuery<D>(parts: readonly Part[]): D {
  return describe({ ...partMethods, and: appending("query") }, { kind: "queryString", parts });
}

/** One query parameter, carried as its bare value. An array codec makes it repeatable. */
export function qs<C extends AnySchema>(
  name: string,
  codec: C,
  docs?: Extended<ParameterDocs<Sent<C>>>,
): QueryString<[query: SlotOf<C>]> {
  return describeQuery([parameter("query", name, codec, docs)]);
}

/** Query parameters carried as one object, for when you want to `xmap` them as a whole. */
export function queryString<F extends FieldsInput>(fields: F): QueryString<[query: FieldsSlot<F>]> {
  return describeQuery(partsFrom("query", fields));
}
