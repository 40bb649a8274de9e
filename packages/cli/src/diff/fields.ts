import type { Cursor } from "../document/cursor.js";
import { includedIn } from "../document/discriminators.js";
import { isLeftOut, type Message } from "../document/keywords.js";
import { type Kind, type Schemas, subschemas } from "./shape.js";

export interface Field {
  readonly schemas: Schemas;
  readonly required: boolean;
}

/** The fields of an object that travel in such a message. */
export function fieldsOf(kind: Kind, message: Message): Map<string, Field> {
  const required = new Set(kind.parts.flatMap((part) => part.texts("required")));
  const fields = new Map<string, Field>();
  for (const property of kind.parts.flatMap((part) => part.members("properties"))) {
    const earlier = fields.get(property.key)?.schemas;
    const schemas: Schemas = earlier ? [...earlier, property] : [property];
    fields.set(property.key, { schemas, required: required.has(property.key) });
  }
  for (const name of required) {
    if (fields.has(name)) continue;
    // A closed object that requires a field which it does not list means to allow it.
    const others = subschemas(kind, "additionalProperties");
    fields.set(name, {
      schemas: isClosed(kind) ? [kind.at.at("properties").at(name)] : others,
      required: true,
    });
  }
  const travels = ({ schemas }: Field): boolean => !schemas.some((s) => isLeftOut(s, message));
  return new Map([...fields].filter(([, field]) => travels(field)));
}

/** Whether an object refuses the fields that it does not list. */
export const isClosed = (kind: Kind): boolean =>
  kind.parts.some((part) => part.get("additionalProperties") === false);

/** The place of a schema's default, if it has one. */
export function defaultOf(schemas: readonly Cursor[]): Cursor | undefined {
  return includedIn(schemas)
    .find((schema) => schema.has("default"))
    ?.at("default");
}

/** Equal for one default in two spellings: a number in quotes, an instant with another offset. */
export function meaningOf(value: unknown): string | undefined {
  if (typeof value !== "string") return value === null ? undefined : JSON.stringify(value);
  if (/^\d{4}-\d\d-\d\dT/.test(value) && Date.parse(value)) return new Date(value).toISOString();
  return value.trim() && Number.isFinite(Number(value)) ? String(Number(value)) : value;
}

/** `.title`, or `["content type"]` for a name that needs quotes. */
export const stepTo = (name: string): string =>
  /^[\p{L}_$][\p{L}\d_$]*$/u.test(name) ? `.${name}` : `[${JSON.stringify(name)}]`;
