import type { Received, SchemaProps, Sent } from "@endpoints-ts/schema";
import { withCode } from "../model/code.js";
import type { EntityOptions } from "../model/entity-node.js";
import type { FieldsInput, FieldsSlot } from "../model/fields.js";
import type { Views } from "../model/slots.js";
import { multipartCode } from "./code/multipart.js";
import { describeFields, type Entity } from "./entity.js";
import { multipartFraming, type StreamedFile } from "./framing/multipart.js";
import type { StreamSource } from "./stream.js";

function describeMultipart<T>(
  given: FieldsInput,
  streamed: boolean,
  options: EntityOptions | undefined,
): Entity<[body: T]> {
  return describeFields(given, (fields) =>
    withCode(multipartCode, {
      mediaType: "multipart/form-data",
      ...options,
      kind: "multipart",
      fields,
      streamed,
      framing: multipartFraming,
    }),
  );
}

/**
 * A `multipart/form-data` body, held in memory. A field of `s.file()` is a `File`, an array is a
 * repeated part, an object is a JSON part, and the rest are text.
 */
export function multipart<F extends FieldsInput>(
  fields: F,
  options?: EntityOptions,
): Entity<[body: FieldsSlot<F>]> {
  return describeMultipart(fields, false, options);
}

/** What one part of a field holds: an item where the field is a list, and never `undefined`. */
type PartValue<Value, FileType> = Value extends undefined
  ? never
  : Value extends readonly (infer Item)[]
    ? Item extends Blob
      ? FileType
      : Item
    : Value extends Blob
      ? FileType
      : Value;

/**
 * A `multipart/form-data` body that arrives part by part, for uploads too large to hold. Each
 * part is `{ name, value }`. Read a file's `chunks` before asking for the next part, or lose them.
 */
export function multipartStream<F extends SchemaProps>(
  fields: F,
  options?: EntityOptions,
): Entity<
  [
    body: Views<
      StreamSource<
        { [K in keyof F]: { name: K; value: PartValue<Sent<F[K]>, Blob | StreamedFile> } }[keyof F]
      >,
      AsyncIterable<
        { [K in keyof F]: { name: K; value: PartValue<Received<F[K]>, StreamedFile> } }[keyof F]
      >
    >,
  ]
> {
  return describeMultipart(fields, true, options);
}
