import type { AnyCodec } from "@endpoints-ts/schema";
import {
  asSchema,
  coreOf,
  hasOnly,
  inItem,
  jsonText,
  type Schema,
  type Site,
  schemaOf,
  withoutNull,
} from "@endpoints-ts/schema/documents";
import { absentValue } from "@endpoints-ts/schema/internal";
import { outlineOf, type Style, shapeOf } from "@endpoints-ts/schema/shape";

/** How a codec's values travel in a segment, a query, a header, a cookie or a form. */
export interface TextField {
  readonly schema: Schema;
  readonly isRequired: boolean;
  readonly list: "repeated" | "comma" | undefined;
  /** The style that the codec names, where it makes a difference. */
  readonly style: Style | undefined;
  /** Whether the value, or each item of a list, is JSON text. */
  readonly isJson: boolean;
  /** What a file may be, where the field takes files and says. */
  readonly fileTypes: readonly string[] | undefined;
}

export function textField(codec: AnyCodec, site: Site): TextField {
  const { types, list, optional, style } = outlineOf(codec);
  const isJson = !style && types.has("json") && !types.has("string");
  const shape = isJson ? shapeOf(codec) : withoutNull(shapeOf(codec));
  const schema = schemaOf(shape, site);
  const core = coreOf(shape);
  const item = core.kind === "array" ? coreOf(core.item) : core;
  const minItems = core.kind === "array" ? core.constraints?.minItems : schema.minItems;
  // A list that is left out arrives empty, and so does an object in a style.
  const mayBeEmpty = style ? absentValue(shape) !== undefined : list;
  const isScalar = !list && !types.has("json") && !types.has("opaque");
  return {
    schema: hasOnly(schema, "") && !style ? { type: "string" } : schema,
    isRequired: !optional && (!mayBeEmpty || Number(minItems) > 0),
    style: style?.name === "deepObject" && isScalar ? undefined : style,
    list: list || undefined,
    isJson,
    fileTypes: item.kind === "file" ? item.mediaTypes : undefined,
  };
}

/** The schema of a field where no media type can be stated, so that its JSON counts as text. */
export function plainTextSchema(codec: AnyCodec, field: TextField, site: Site): Schema {
  if (!field.isJson) return field.schema;
  if (!field.list) return jsonText(field.schema);
  const core = coreOf(shapeOf(codec));
  if (core.kind !== "array") {
    return { ...field.schema, type: "array", items: jsonText(asSchema(field.schema.items)) };
  }
  return { type: "array", ...core.constraints, items: jsonText(schemaOf(core.item, inItem(site))) };
}
