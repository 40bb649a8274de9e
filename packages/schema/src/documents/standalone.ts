import { annotate } from "../codecs/annotate.js";
import type { Shape } from "../shape/shape.js";
import { supportEveryLibrary } from "../standard/libraries/every-library.js";
import { asCodec } from "../standard/standard.js";
import { support } from "../standard/support.js";
import type { AnySchema, Received, Sent, TwoViewSchema } from "../types.js";
import { PREFIX } from "./components.js";
import { schemaOf } from "./from-shape.js";
import { respell } from "./respell.js";
import { type Dialect, mapSubschemas, mapValues, type Schema } from "./schema.js";
import { startDocument } from "./site.js";

const DIALECTS: readonly Dialect[] = ["draft-2020-12", "draft-07", "openapi-3.0"];

/** A JSON Schema that holds its own named parts. */
function standalone(shape: Shape, target: string): Schema {
  const dialect = DIALECTS.find((one) => one === target);
  if (!dialect) throw new TypeError(`The target "${target}" is not one of ${DIALECTS.join(", ")}`);
  const site = { ...startDocument(dialect), place: "a JSON Schema" };
  const root = schemaOf(shape, site);
  const named = site.components.schemas();
  const home = dialect === "draft-2020-12" ? "$defs" : "definitions";
  const nameIn = ({ $ref }: Schema): string | undefined =>
    typeof $ref === "string" && $ref.startsWith(PREFIX) ? $ref.slice(PREFIX.length) : undefined;
  const used = new Set<string>();
  // `discriminator` is OpenAPI's word, and each variant's `const` tag is enough.
  const local = ({ discriminator: _, ...schema }: Schema): Schema => {
    const name = nameIn(schema);
    if (name) used.add(name);
    return { ...mapSubschemas(schema, local), ...(name && { $ref: `#/${home}/${name}` }) };
  };
  // Tools look for the type at the top, so a named root is written out.
  const opened = (schema: Schema): Schema => {
    const { $ref: _, ...others } = schema;
    const inner = named[nameIn(schema) ?? ""];
    return inner ? { ...opened(inner), ...others } : schema;
  };
  const top = respell(local(opened(root)), dialect);
  const parts: Record<string, Schema> = {};
  for (const name of used) parts[name] = local(named[name] ?? {});
  return used.size ? { ...top, [home]: mapValues(parts, (one) => respell(one, dialect)) } : top;
}

/** Makes each codec from now on a Standard JSON Schema. */
export function supportJsonSchema(): void {
  support.converterOf = (shape) => {
    const convert = ({ target }: { readonly target: string }): Schema => standalone(shape, target);
    return { input: convert, output: convert };
  };
}

/**
 * A schema as a Standard JSON Schema of what travels. Our codecs are that already, except in a
 * bundle, which carries the code only if it calls this.
 */
export function withJsonSchema<C extends AnySchema>(
  schema: C,
): TwoViewSchema<Received<C>, Sent<C>> {
  supportEveryLibrary();
  supportJsonSchema();
  // A copy has the same two views, and its `~standard` is made anew.
  return annotate(asCodec(schema), {}) as TwoViewSchema<Received<C>, Sent<C>>;
}
