import type { AnyCodec, SchemaProps } from "@endpoints-ts/schema";
import { asCodec, fieldsOf } from "@endpoints-ts/schema/internal";
import type * as t from "io-ts";
import type { Fields, FieldsInput } from "./fields.js";
import type { Mapping } from "./mapping.js";

/** The codec of each field and, if they came as an object schema, the mapping that runs it. */
export function readFields(given: FieldsInput): [fields: Fields, mapping?: Mapping] {
  if (isSchema(given)) return [fieldsOf(given), objectMapping(asCodec(given))];
  return [codecsOf(given)];
}

const isSchema = (given: FieldsInput): given is Exclude<FieldsInput, SchemaProps> =>
  "~standard" in given;

export function codecsOf(schemas: SchemaProps): Fields {
  return Object.fromEntries(Object.entries(schemas).map(([name, one]) => [name, asCodec(one)]));
}

/** The fields that arrived, as the JSON object that their schema takes. */
export function presentFields(record: unknown): object {
  // A record of fields is read as an object.
  const fields = record as Record<string, unknown>;
  const present: Record<string, unknown> = {};
  for (const name of Object.keys(fields))
    if (fields[name] !== undefined) present[name] = fields[name];
  return present;
}

function objectMapping(codec: AnyCodec): Mapping {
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
