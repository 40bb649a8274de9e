import type { Run } from "../engine/run.js";
import type { Shape } from "../shape/shape.js";
import type { AnySchema, JsonSchemaConverter, Props } from "../types.js";
import type { Source } from "./definition.js";
import type { FieldsMapping } from "./fields-mapping.js";
import type { Parser } from "./parse.js";

/** What is known of other libraries' schemas. */
export interface Support {
  /** The types and fields of a schema's input, unless it says nothing of itself. */
  wireOf(schema: Parser & Source): Shape | undefined;
  walk(schema: Parser & Source, value: unknown, run: Run, depth: number): unknown;
  /** The shape of each field of an object schema. */
  fieldsOf(schema: Parser & Source): (readonly [name: string, shape: Shape])[];
  split(schema: AnySchema): [fields: Props, mapping: FieldsMapping];
  jsonSchemaOf?(schema: Parser, target: string): Record<string, unknown> | undefined;
  /** The other way: writes the JSON Schema of one of our codecs. */
  converterOf?(shape: Shape): JsonSchemaConverter;
}

export function refuse(): never {
  throw new TypeError('In a bundle, first import "endpoints-ts/schema/standard"');
}

/** `supportEveryLibrary` fills this, so that a page carries that code only if it asks for it. */
export const support: Support = { wireOf: refuse, walk: refuse, fieldsOf: refuse, split: refuse };

/** The codec of each field of an object schema, and the mapping that runs the schema on them all. */
export const splitFields: Support["split"] = (schema) => support.split(schema);
