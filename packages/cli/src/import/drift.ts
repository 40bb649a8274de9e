import type { Cursor } from "../document/cursor.js";
import { boundOf } from "../document/keywords.js";
import type { ImportOptions } from "./options.js";
import { dereferenced, plainString, type Type, unionOf } from "./types.js";

const local: Type = { kind: "string", constraints: { format: "date-time-local" } };

/** A scalar, as the options for servers that differ from their documents have it. */
export function adapted(type: Type, parts: readonly Cursor[], options: ImportOptions): Type {
  if (type.kind === "integer") return options.int64 && has64Bits(parts) ? asInt64(type) : type;
  if (type.kind === "enum") {
    const isChoice = type.values.length > 1 && type.values.every((one) => typeof one === "string");
    return options.openEnums && isChoice ? unionOf([type, plainString]) : type;
  }
  if (type.kind !== "string") return type;
  if (options.dateTime && type.constraints.format === "date-time") {
    return options.dateTime === "local" ? local : unionOf([type, local]);
  }
  const values = parts.flatMap((part) => part.texts("x-extensible-enum"));
  return values.length > 0 ? unionOf([{ kind: "enum", values }, type]) : type;
}

const has64Bits = (parts: readonly Cursor[]): boolean =>
  parts.some((part) => /^u?int64$/.test(part.text("format") ?? "")) ||
  [boundOf(parts, "minimum"), boundOf(parts, "maximum")].some(
    (bound) => Math.abs(bound?.value ?? 0) > Number.MAX_SAFE_INTEGER,
  );

/** A field's type, with its integers as bigints if the options name it. */
export function adaptedField(type: Type, name: string, { int64Fields = [] }: ImportOptions): Type {
  const matches = (pattern: string): boolean =>
    new RegExp(`^${pattern.replace(/[^\w*]/g, "\\$&").replaceAll("*", ".*")}$`, "s").test(name);
  return int64Fields.some(matches) ? asInt64(type) : type;
}

function asInt64(given: Type): Type {
  // Looking into a reference to anything else could start a translation that is under way.
  const isInteger = given.kind === "ref" && given.definition.at.text("type") === "integer";
  const type = isInteger ? dereferenced(given) : given;
  if (type.kind === "array") return { ...type, item: asInt64(type.item) };
  if (type.kind === "union") return { ...type, members: type.members.map(asInt64) };
  // No bigint is checked to be a multiple, and a number is refused rather than rounded.
  if (type.kind !== "integer" || type.constraints.multipleOf) return given;
  return { kind: "int64", constraints: { ...type.constraints, format: undefined } };
}
