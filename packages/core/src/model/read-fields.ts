import type { SchemaProps } from "@endpoints-ts/schema";
import { asCodec, splitFields } from "@endpoints-ts/schema/internal";
import type { Fields, FieldsInput } from "./fields.js";
import type { Mapping } from "./mapping.js";

/** The codec of each field and, if they came as an object schema, the mapping that runs it. */
export function readFields(given: FieldsInput): [fields: Fields, mapping?: Mapping] {
  return isSchema(given) ? splitFields(given) : [codecsOf(given)];
}

const isSchema = (given: FieldsInput): given is Exclude<FieldsInput, SchemaProps> =>
  "~standard" in given;

export function codecsOf(schemas: SchemaProps): Fields {
  return Object.fromEntries(Object.entries(schemas).map(([name, one]) => [name, asCodec(one)]));
}
