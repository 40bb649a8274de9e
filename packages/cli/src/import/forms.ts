import type { Cursor } from "../document/cursor.js";
import { styleOf } from "../document/operations.js";
import type { Context } from "./context.js";
import { isExact } from "./options.js";
import { BRACKETS, clashes, isScalar, styleFor } from "./styles.js";
import { asText, listField, receivedAsText, spread, styledField } from "./text-fields.js";
import { dereferenced, type Field, plainString, type Style, type Type, unionOf } from "./types.js";

/** The fields of a form or an upload, or nothing if its schema is not an object that lists them. */
export function formFields(
  media: Cursor,
  isMultipart: boolean,
  context: Context,
): Field[] | undefined {
  const { warn } = context;
  const schema = media.at("schema");
  const type = dereferenced(asText(context.translator.inside("request").translate([schema])));
  const variants = (type.kind === "union" ? type.members : [type]).map(dereferenced);
  const objects = variants.filter((variant) => variant.kind === "object");
  const all = objects.flatMap(({ fields }) => fields);
  if (objects.length < variants.length || all.length === 0) return undefined;
  if (objects.length > 1)
    warn(schema, "a form has one set of fields, so those of all variants are optional in it");
  else if (objects[0]?.rest) warn(schema, "fields that the form does not list are ignored");

  const fields = [...new Set(all.map(({ name }) => name))].flatMap((name) => {
    if (name === "__proto__") {
      warn(schema, 'no field of a form can be called "__proto__", so it is left out');
      return [];
    }
    const namesakes = all.filter((field) => field.name === name);
    const required = namesakes.filter((field) => field.required).length === objects.length;
    const types = namesakes.map((field) => field.type);
    return namesakes.slice(0, 1).map((first) => ({
      ...first,
      required,
      type: types.length > 1 ? unionOf(types) : first.type,
    }));
  });
  if (isMultipart) return fields.flatMap((field) => part(field, media, context));
  const styled = fields.map((field) => ({ ...field, style: styleIn(media, field) }));
  return styled.flatMap((field) => {
    const { style, ...plain } = field;
    return style && isExact(context.options) && !clashes(field, styled)
      ? styledField(plain, style, schema, warn)
      : formField(plain, media, context);
  });
}

/** Unless its encoding speaks of a style, a field that is no text is JSON. */
function styleIn(media: Cursor, { name, type }: Field): Style | undefined {
  const encoding = media.at("encoding").at(name);
  if (!encoding.has("style") && !encoding.has("explode")) return undefined;
  const { style, explode } = styleOf(encoding, "form");
  return styleFor(asText(type), { name: style, explode }, "body");
}

function formField(field: Field, media: Cursor, { warn }: Context): Field[] {
  const [encoding, schema] = [media.at("encoding").at(field.name), media.at("schema")];
  const { style, explode } = styleOf(encoding, "form");
  const type = dereferenced(asText(field.type));
  if (type.kind === "object" && style === "deepObject") {
    if (type.fields.length > 0)
      warn(schema, `the fields of "${field.name}" become fields of the form, named with brackets`);
    return spread(field, true, schema, warn);
  }
  const isJoined = !explode;
  // Without `explode`, 0.1.0 made a list a string.
  if (style === "deepObject" && !isScalar(type)) {
    if (type.kind === "array" && isJoined) return [receivedAsText(field, media, warn)];
    return [
      listField({ ...field, type: asText(field.type), style: BRACKETS }, false, schema, warn),
    ];
  }
  if (type.kind === "array" && isJoined && style !== "form") {
    warn(
      media,
      `the list "${field.name}" in the style "${style}" becomes a string, which you write in that style`,
    );
    return [{ ...field, type: plainString, default: undefined }];
  }
  if (!isScalar(type.kind === "array" ? type.item : type) && !encoding.has("contentType")) {
    warn(schema, `"${field.name}" travels as JSON text`);
  }
  return [listField({ ...field, type: asText(field.type) }, isJoined, schema, warn)];
}

function part(field: Field, media: Cursor, { warn }: Context): Field[] {
  const schema = media.at("schema");
  const mediaTypes = media
    .at("encoding")
    .at(field.name)
    .text("contentType")
    ?.split(/\s*,\s*/);
  if (media.at("encoding").at(field.name).text("style") === "deepObject" && !isScalar(field.type))
    warn(schema, `"${field.name}" is a part of an upload, and so travels without brackets`);
  const withFiles = (given: Type, isItem: boolean): Type => {
    const type = dereferenced(given);
    if (type.kind === "any")
      warn(schema, `"${field.name}" has no type, so it is taken to be a file`);
    if (type.kind === "any" || (type.kind === "string" && type.constraints.format === "binary")) {
      const isAnyType = mediaTypes?.includes("application/octet-stream");
      return { kind: "file", mediaTypes: isAnyType ? undefined : mediaTypes };
    }
    const item = type.kind === "array" && !isItem ? withFiles(type.item, true) : undefined;
    if (type.kind === "array" && item?.kind === "file") return { ...type, item };
    const members = type.kind === "union" ? type.members.map((one) => withFiles(one, isItem)) : [];
    return asText(members.some(({ kind }) => kind === "file") ? unionOf(members) : given);
  };
  return [listField({ ...field, type: withFiles(field.type, false) }, false, schema, warn)];
}
