import type { AnySchema, Sent } from "@endpoints-ts/schema";
import { appending, describe, parameter, partMethods, partsFrom } from "../model/describe.js";
import type { Extended, ParameterDocs } from "../model/docs.js";
import type { FieldsInput, FieldsSlot } from "../model/fields.js";
import type { Validated } from "../model/mapping.js";
import type { Part } from "../model/part.js";
import type { Description, ReceivedValue, SentValue, SlotOf, Slots } from "../model/slots.js";

/** Headers, given as a description, a record of schemas or an object schema. */
export type HeadersInput = FieldsInput | Description<"headers", Slots>;

/** The slots that headers add. */
export type HeaderSlots<H> =
  H extends Description<"headers", Slots>
    ? H["~slots"]
    : H extends FieldsInput
      ? [headers: FieldsSlot<H>]
      : never;

/** Headers of a request or of a response. Their names ignore case on the wire. */
export interface Headers<out T extends Slots> extends Description<"headers", T> {
  readonly parts: readonly Part[];
  /** These headers, then some more. */
  and<H extends HeadersInput>(more: H): Headers<[...T, ...HeaderSlots<H>]>;
  /** Carries one value of your own: `f` makes it on arrival and `g` takes it apart for sending. */
  xmap<B>(f: (value: ReceivedValue<T>) => B, g: (value: B) => SentValue<T>): Headers<[headers: B]>;
  /** Like `xmap`, but `f` may refuse the value with a `Left` of messages. */
  xmapPartial<B>(
    f: (value: ReceivedValue<T>) => Validated<B>,
    g: (value: B) => SentValue<T>,
  ): Headers<[headers: B]>;
}

function describeHeaders<D>(parts: readonly Part[]): D {
  return describe({ ...partMethods, and: appending("header") }, { kind: "headers", parts });
}

/** One header, carried as its bare value. An array codec reads a comma-separated list. */
export function header<C extends AnySchema>(
  name: string,
  codec: C,
  docs?: Extended<ParameterDocs<Sent<C>>>,
): Headers<[header: SlotOf<C>]> {
  return describeHeaders([parameter("header", name, codec, docs)]);
}

/** Headers carried as one object, for when you want to `xmap` them as a whole. */
export function headers<F extends FieldsInput>(fields: F): Headers<[headers: FieldsSlot<F>]> {
  return describeHeaders(partsFrom("header", fields));
}
