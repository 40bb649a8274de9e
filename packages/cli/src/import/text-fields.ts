import type { Cursor } from "../document/cursor.js";
import type { Message } from "../document/keywords.js";
import { isJson } from "../document/media-types.js";
import type { Parameter } from "../document/operations.js";
import { isToken } from "../token.js";
import { fieldOf } from "./collections.js";
import type { Context } from "./context.js";
import { docsOf } from "./flatten.js";
import { hintOf } from "./shared.js";
import { dereferenced, type Field, plainString, type Type, unionOf } from "./types.js";
import type { Warn } from "./warnings.js";

/** Text has no null, and whatever is not said to be something else is a string. */
export function asText(given: Type): Type {
  const type = dereferenced(given);
  if (type.kind === "any") return plainString;
  if (type.kind !== "union") return given;
  const members = type.members.filter(({ kind }) => kind !== "null");
  return members.length < type.members.length ? unionOf(members, type.tag) : given;
}

export function isScalar(given: Type): boolean {
  const type = dereferenced(given);
  if (type.kind === "union") return type.members.every(isScalar);
  return !["array", "tuple", "object"].includes(type.kind);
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
  const mayBeEmpty = !list.constraints.minItems;
  if (field.required && mayBeEmpty)
    warn(at, `the list "${field.name}" may be left out, and then arrives empty`);
  return { ...field, type, required: field.required || (mayBeEmpty && !field.default) };
}

/** An object's fields under the names that they travel by: `filter[size]`, or with no prefix `size`. */
export function spread(field: Field, isDeep: boolean, at: Cursor, warn: Warn, depth = 0): Field[] {
  const type = dereferenced(asText(field.type));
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
    return [listField({ ...field, type: asText(field.type) }, false, at, warn)];
  }
  warn(at, `"${field.name}" has no one spelling as text, so it is any string`);
  return [{ ...field, type: plainString, default: undefined }];
}

/** The fields that stand for a parameter or a response header: one, unless it is an object. */
export function parameterFields(parameter: Parameter, message: Message, context: Context): Field[] {
  const { name, at, style, explode, schema, required } = parameter;
  const { warn } = context;
  const written = fieldOf(name, [schema], required, context.translator.inside(message));
  const field = { ...written, type: asText(written.type), docs: docsOf([at, schema], name) };
  const type = dereferenced(field.type);
  const isQuery = parameter.in === "query";
  const usual = style === "form" || style === "simple";

  if (style.includes("/")) {
    if (isJson(style) && type.kind === "object") return [written];
  } else if (isScalar(type)) {
    if (!["matrix", "label", "deepObject"].includes(style)) return [field];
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
  warn(
    at,
    `this ${type.kind} in the style "${style}" becomes a string, which you write in that style`,
  );
  return [{ ...field, type: plainString, default: undefined }];
}

const ownedByTransport =
  /^(content-length|content-encoding|transfer-encoding|connection|set-cookie)$/i;

/** The fields of some parameters of one place, without those that cannot be declared. */
export function recordFields(
  parameters: readonly Parameter[],
  message: Message,
  context: Context,
): Field[] {
  const fields = new Map<string, Field>();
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
      const origin = { at: parameter.at, variant: `${message} ${parameter.name}`, hint };
      for (const field of parameterFields(parameter, message, context)) {
        const key = isHeader ? field.name.toLowerCase() : field.name;
        if (fields.has(key))
          context.warn(parameter.at, `"${field.name}" is declared twice, and the first stands`);
        else fields.set(key, { ...field, origin });
      }
    }
  }
  return [...fields.values()];
}
