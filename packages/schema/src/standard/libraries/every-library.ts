import type { Shape } from "../../shape/shape.js";
import { loadFullShapes, shapeOf } from "../../shape/shape-of.js";
import type { StandardSchema } from "../../types.js";
import type { Source } from "../definition.js";
import { fieldsOf, objectFields } from "../fields.js";
import { fieldsMapping } from "../fields-mapping.js";
import type { Parser } from "../parse.js";
import { read, sources } from "../read.js";
import { asCodec } from "../standard.js";
import { type Support, support } from "../support.js";
import { walkSchema } from "../walk.js";
import { markingOptions, sourceOfJsonSchema } from "./from-json-schema.js";

/** Whether a schema shows its own definition. Any other is known by its JSON Schema. */
export const showsDefinition = (schema: Parser & Source): boolean =>
  schema["~standard"].vendor === "zod" || schema.kind === "schema";

// How zod, valibot and ArkType are told to pass over a check that JSON Schema cannot state.
const lenientOptions = {
  unrepresentable: "any",
  errorMode: "ignore",
  fallback: (context: { base: unknown }): unknown => context.base,
};

function jsonSchemaOf(
  schema: Parser,
  target: string,
  libraryOptions: object = lenientOptions,
): Record<string, unknown> | undefined {
  try {
    return schema["~standard"].jsonSchema?.input({ target, libraryOptions });
  } catch {
    return undefined;
  }
}

const wires = new WeakMap<Source, Shape | undefined>();

function readWire(schema: Parser & Source): Shape | undefined {
  if (showsDefinition(schema)) return read(schema);
  const described = jsonSchemaOf(schema, "draft-2020-12", markingOptions);
  return described && read(sourceOfJsonSchema(described));
}

function wireOf(schema: Parser & Source): Shape | undefined {
  if (!wires.has(schema)) {
    try {
      wires.set(schema, readWire(schema));
    } catch {
      // A function that makes a new schema at each level of a recursion has no end to read.
      wires.set(schema, undefined);
    }
  }
  return wires.get(schema);
}

/** A part of a zod or valibot schema is a schema, and words its own messages. */
function fieldShape(field: Shape): Shape {
  const source = sources.get(field);
  return source && "~standard" in source ? shapeOf(source as StandardSchema) : field;
}

const everyLibrary: Support = {
  wireOf,
  jsonSchemaOf,
  walk: walkSchema,
  split: (schema) => [fieldsOf(schema), fieldsMapping(asCodec(schema))],
  fieldsOf(schema) {
    const wire = wireOf(schema);
    return (wire ? objectFields(wire) : []).map(([name, field]) => [name, fieldShape(field)]);
  },
};

/** Reads schemas in full from now on, those of zod 3, valibot, ArkType and other libraries too. */
export function supportEveryLibrary(): void {
  loadFullShapes();
  Object.assign(support, everyLibrary);
}
