import type * as t from "io-ts";
import type { AnyCodec } from "../types.js";

/** Runs an object schema on the record of its fields, as the functions of an `xmapPartial` would. */
export interface FieldsMapping {
  readonly codec: AnyCodec;
  readonly decode: (
    record: unknown,
  ) => { _tag: "Left"; left: string[] } | { _tag: "Right"; right: unknown };
  readonly encode: (value: unknown) => unknown;
}

/** A record without the fields that are `undefined`. */
export function presentFields(record: unknown): object {
  // A record of fields is read as an object.
  const fields = record as Record<string, unknown>;
  const present: Record<string, unknown> = {};
  for (const name of Object.keys(fields))
    if (fields[name] !== undefined) present[name] = fields[name];
  return present;
}

export function fieldsMapping(codec: AnyCodec): FieldsMapping {
  // `AnyCodec` is kept small for the type checker's sake; this is what stands behind it.
  const type = codec as t.Type<unknown>;
  return {
    codec,
    decode(record) {
      const result = type.decode(presentFields(record));
      return "left" in result
        ? { ...result, left: result.left.map(({ message }) => `${message}`) }
        : result;
    },
    encode: (value) => type.encode(value ?? {}),
  };
}
