import type { Cursor } from "../document/cursor.js";
import type { Message } from "../document/keywords.js";
import { isJson } from "../document/media-types.js";
import type { Parameter } from "../document/operations.js";
import { isToken } from "../token.js";
import { fieldOf } from "./collections.js";
import type { Context } from "./context.js";
import { docsOf } from "./flatten.js";
import { isExact } from "./options.js";
import { hintOf } from "./shared.js";
import { BRACKETS, bracketedText, clashes, isScalar, mayBeEmpty, styleFor } from "./styles.js";
import { dereferenced, type Field, plainString, type Style, type Type, unionOf } from "./types.js";
import type { Warn } from "./warnings.js";

/** Text has no null, and whatever is not said to be something else is a string. */
export function asText(given: Type): Type {
  const type = dereferenced(given);
  if (type.kind === "any") return plainString;
  if (type.kind !== "union") return given;
  const members = type.members.filter(({ kind }) => kind !== "null");
  return members.length < type.members.length ? unionOf(members, type.tag) : given;
}

/** A list that is left out arrives empty, so it is neither optional nor ever missing. */
export function listField(field: Field, joined: boolean, at: Cursor, warn: Warn): Field {
  const list = dereferenced(field.type);
  if (list.kind !== "array") return field;
  const item = asText(list.item);
  const type =
    joined || item !== list.item || dereferenced(item).isImplied
      ? { ...list, item, joined, inText: true }
      : field.type;
  if (field.required && mayBeEmpty(list))
    warn(at, `the list "${field.name}" may be left out, and then arrives empty`);
  return { ...field, type, required: field.required || (mayBeEmpty(list) && !field.default) };
}

/** A field with the type that the document gives it, in a style. */
export function styledField(field: Field, style: Style, at: Cursor, warn: Warn): Field {
  const type = asText(field.type);
  if (field.required && mayBeEmpty(type))
    warn(at, `"${field.name}" may be left out, and then arrives empty`);
  return { ...field, type, style };
}

/** What 0.1.0 made a string, in brackets. */
export function receivedAsText(field: Field, at: Cursor, warn: Warn): Field {
  warn(at, `"${field.name}" may also be any string, and a handler gets one, without --idiomatic`);
  return bracketedText(field);
}

/** An object's fields under the names that they travel by: `filter[size]`, or with no prefix `size`. */
export function spread(field: Field, isDeep: boolean, at: Cursor, warn: Warn, depth = 0): Field[] {
  const type = dereferenced(asText(field.type));
  // A map has no fields to become parameters. It is optional, since 0.1.0 had nothing in its place.
  if (isDeep && type.kind === "object" && type.fields.length === 0 && type.rest?.kind !== "never") {
    if (field.required) warn(at, `"${field.name}" may be left out without --idiomatic`);
    return [
      { ...field, type: asText(field.type), required: false, default: undefined, style: BRACKETS },
    ];
  }
  if (type.kind === "object" && depth < 4 && (isDeep || depth === 0)) {
    if (type.rest && type.rest.kind !== "never")
      warn(at, `only the listed fields of "${field.name}" travel`);
    return type.fields.flatMap((inner) => {
      const name = isDeep ? `${field.name}[${inner.name}]` : inner.name;
      const required = field.required && inner.required;
      return spread({ ...inner, name, required }, isDeep, at, warn, depth + 1);
    });
  }
  if (isScalar(type.kind === "array" ? type.item : type)) {
    const style = isDeep && type.kind === "array" ? BRACKETS : undefined;
    return [listField({ ...field, type: asText(field.type), style }, false, at, warn)];
  }
  if (isDeep) return [receivedAsText(field, at, warn)];
  warn(at, `"${field.name}" has no one spelling as text, so it is any string`);
  return [{ ...field, type: plainString, default: undefined }];
}

/** The fields that stand for a parameter or a response header: one, unless an object is flattened. */
export function parameterFields(
  parameter: Parameter,
  message: Message,
  context: Context,
  takesStyle: boolean = isExact(context.options),
): Field[] {
  const { name, at, style, explode, schema, required } = parameter;
  const { warn } = context;
  const written = fieldOf(name, [schema], required, context.translator.inside(message));
  const field = { ...written, type: asText(written.type), docs: docsOf([at, schema], name) };
  const type = dereferenced(field.type);
  const isQuery = parameter.in === "query";
  const usual = style === "form" || style === "simple";
  const exact = styleFor(type, { name: style, explode }, parameter.in);

  if (exact && takesStyle)
    return [styledField(field, exact, at, parameter.in === "path" ? () => {} : warn)];
  if (style.includes("/")) {
    if (isJson(style) && type.kind === "object") return [written];
  } else if (isScalar(type)) {
    const isPlain = isExact(context.options) && style === "deepObject";
    if (isPlain || !["matrix", "label", "deepObject"].includes(style)) return [field];
  } else if (type.kind === "array") {
    const repeats = style === "form" && explode;
    const fits = isQuery ? usual || explode : usual && !repeats;
    if (fits && style !== "deepObject" && isScalar(type.item)) {
      const isSegment = parameter.in === "path";
      return [listField(field, isQuery && !explode, at, isSegment ? () => {} : warn)];
    }
  } else if (isQuery && usual && type.kind === "union") {
    const members = type.members.map(dereferenced);
    const items = members.map((member) => (member.kind === "array" ? member.item : member));
    if (items.every(isScalar)) {
      warn(at, "one value and a list of one look the same in a URL, so this is always a list");
      const list: Type = { kind: "array", item: unionOf(items), constraints: {} };
      return [listField({ ...field, type: list, default: undefined }, !explode, at, warn)];
    }
  } else if (isQuery && type.kind === "object" && (style === "deepObject" || (usual && explode))) {
    return spread(field, style === "deepObject", at, warn);
  }
  if (exact === BRACKETS) return [receivedAsText(field, at, warn)];
  const advice = exact && !isExact(context.options) ? "; --idiomatic types it" : "";
  warn(
    at,
    `this ${type.kind} in the style "${style}" becomes a string, which you write in that style${advice}`,
  );
  // Escaped like any other string, it would lose the ";" and "=" that make the style.
  const isMatrix = exact?.name === "matrix" && !(explode && type.kind === "object");
  return [
    {
      ...field,
      type: plainString,
      default: undefined,
      style: isMatrix ? { ...exact, isText: true } : undefined,
    },
  ];
}

const ownedByTransport =
  /^(content-length|content-encoding|transfer-encoding|connection|set-cookie)$/i;

/** The exploded objects that share a name with another parameter, and so cannot have their style. */
function clashing(
  parameters: readonly Parameter[],
  message: Message,
  context: Context,
): Parameter[] {
  if (!isExact(context.options)) return [];
  const inside = context.translator.inside(message);
  const fields = parameters.map(({ name, schema, required, style, explode, in: place }) => {
    const field = fieldOf(name, [schema], required, inside);
    return { ...field, style: styleFor(field.type, { name: style, explode }, place) };
  });
  return parameters.filter((_, at) => clashes(fields[at] as Field, fields));
}

/** The fields of some parameters of one place, without those that cannot be declared. */
export function recordFields(
  parameters: readonly Parameter[],
  message: Message,
  context: Context,
): Field[] {
  const fields = new Map<string, Field>();
  const flattened = clashing(parameters, message, context);
  for (const parameter of parameters) {
    const isHeader = parameter.in === "header";
    if (parameter.name === "__proto__" || (parameter.in !== "query" && !isToken(parameter.name))) {
      context.warn(
        parameter.at,
        `no ${parameter.in} parameter can have this name, so it is left out`,
      );
    } else if (isHeader && ownedByTransport.test(parameter.name)) {
      context.warn(
        parameter.at,
        `"${parameter.name}" is handled by the transport, so it is left out`,
      );
    } else {
      const hint = hintOf(
        parameter.at.key.replace(/^\d+$/, parameter.name),
        isHeader ? "header" : "parameter",
      );
      const takesStyle = isExact(context.options) && !flattened.includes(parameter);
      const variant = `${message} ${parameter.name} ${takesStyle}`;
      const origin = { at: parameter.at, variant, hint };
      for (const field of parameterFields(parameter, message, context, takesStyle)) {
        const key = isHeader ? field.name.toLowerCase() : field.name;
        if (fields.has(key))
          context.warn(parameter.at, `"${field.name}" is declared twice, and the first stands`);
        else fields.set(key, { ...field, origin });
      }
    }
  }
  const all = [...fields.values()];
  if (isExact(context.options) || !all.every(isNewMap)) return all;
  // 0.1.0 had no argument for these, and a new one would move those after it.
  for (const { name, origin } of all)
    if (origin) context.warn(origin.at, `"${name}" is left out without --idiomatic`);
  return [];
}

const isNewMap = ({ style, type }: Field): boolean =>
  style === BRACKETS && dereferenced(type).kind === "object";
