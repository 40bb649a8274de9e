import { plainCodecOf } from "../codecs/codec.js";
import type { SelfWalkingShape } from "../engine/custom.js";
import { defaultLimits } from "../engine/engine.js";
import { walkWhole } from "../engine/plain.js";
import type { Shape } from "../shape/shape.js";
import type { AnyCodec, AnySchema, StandardSchema } from "../types.js";
import type { Source } from "./definition.js";
import type { Parser } from "./parse.js";
import { refuse, support } from "./support.js";

/** The shape of a Standard Schema. */
export interface StandardShape extends SelfWalkingShape {
  readonly schema: Parser & Source;
  readonly walk: NonNullable<SelfWalkingShape["walk"]>;
  /** For `twoWay`: finds the input that gives an output. */
  readonly backward?: NonNullable<Parser["safeParse"]>;
}

/** Whether a schema is another library's. Our codecs are Standard Schemas too. */
export function isBareSchema(schema: AnySchema): schema is StandardSchema {
  // JavaScript may give anything, which a later check refuses by name.
  const given: Partial<StandardSchema> & { "~shape"?: Shape; name?: string } = schema;
  return !!given?.["~standard"] && !given["~shape"];
}

const codecs = new WeakMap<AnySchema, AnyCodec>();

/** The codec of a schema, always the same one. A codec is its own. */
export function asCodec(schema: AnySchema): AnyCodec {
  if (!isBareSchema(schema)) return schema;
  const known = codecs.get(schema);
  if (known) return known;
  const shape = standardShape(schema);
  const codec = plainCodecOf<AnyCodec>(shape.label, shape);
  codecs.set(schema, codec);
  return codec;
}

export const nameOf = (schema: AnySchema): string => asCodec(schema).name;

export const isStandard = (shape: Shape): shape is StandardShape => "schema" in shape;

/** The shape of a schema, whose definition is read when it is first needed. */
export function standardShape(given: StandardSchema): StandardShape {
  // As a description is made, and not at the first call that happens to need the schema.
  if (!support.jsonSchemaOf) refuse();
  // The public type asks for less than the standard promises.
  const schema = given as Parser & Source;
  const shape: StandardShape = {
    kind: "custom",
    label: `${schema["~standard"].vendor} schema`,
    schema,
    get wire() {
      return support.wireOf(schema);
    },
    jsonSchema: (target) => support.jsonSchemaOf?.(schema, target),
    decode: (json) => walkWhole(shape, json, "decode", defaultLimits, 0),
    walk: (value, run, depth) => support.walk(schema, value, run, depth),
  };
  return shape;
}
