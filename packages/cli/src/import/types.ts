import type { Cursor } from "../document/cursor.js";
import type { Message } from "../document/keywords.js";
import type { Shareable } from "./shared.js";

/** A schema, reduced to what codecs can say. */
export type Type = Structure & {
  /** The schema has no `type`, and this is the one that its keywords imply. */
  readonly isImplied?: boolean;
};

type Structure =
  | { readonly kind: "any" | "never" | "null" | "boolean" }
  | { readonly kind: "file"; readonly mediaTypes: readonly string[] | undefined }
  | { readonly kind: "string" | "number" | "integer" | "int64"; readonly constraints: Constraints }
  | { readonly kind: "enum"; readonly values: readonly (string | number | boolean)[] }
  | {
      readonly kind: "array";
      readonly item: Type;
      readonly constraints: Constraints;
      readonly joined?: boolean;
      /** A list in a parameter or a form, whose items are text. */
      readonly inText?: boolean;
    }
  | { readonly kind: "tuple"; readonly items: readonly Type[] }
  | ObjectType
  | UnionType
  | { readonly kind: "ref"; readonly definition: Definition };

/** By their names in JSON Schema, which are also ours. */
export type Constraints = Readonly<Record<string, string | number | boolean | undefined>>;

export interface ObjectType {
  readonly kind: "object";
  readonly fields: readonly Field[];
  /** The type of the other fields, where they matter. `never` forbids them. */
  readonly rest: Type | undefined;
  /** The schemas that it extends, whose fields need not be written again. */
  readonly bases: readonly Definition[];
}

export interface UnionType {
  readonly kind: "union";
  readonly members: readonly Type[];
  readonly tag?: string | undefined;
  /** A value may fit several members. */
  readonly isAnyOf?: boolean;
}

export interface Docs {
  readonly description?: string | undefined;
  readonly deprecated?: boolean | undefined;
  readonly example?: unknown;
}

/** How a parameter or a form's field is written, by OpenAPI's names. */
export interface Style {
  readonly name: string;
  readonly explode: boolean;
  /** The value stays the string that 0.1.0 made it. */
  readonly isText?: boolean;
}

/** A field of an object, or a parameter. */
export interface Field {
  readonly name: string;
  readonly type: Type;
  readonly required: boolean;
  readonly at?: Cursor | undefined;
  readonly default: Cursor | undefined;
  readonly docs: Docs;
  /** Set where a plain codec would write something else. */
  readonly style?: Style | undefined;
  /** The parameter or header that it stands for, alone or with others. */
  readonly origin?: Shareable;
  /** Equal for fields that were made from the same schemas. */
  readonly source: string;
}

/** A type that may get a constant of its own. */
export interface Definition {
  /** What its name is made from. */
  readonly hint: string;
  readonly at: Cursor;
  /** A component always gets a constant. Anything else only if it is used twice. */
  readonly isComponent: boolean;
  /** Set where `readOnly` or `writeOnly` make the two directions differ. */
  readonly only: Message | undefined;
  readonly docs: Docs;
  /** Translated when first asked for, which is what lets schemas refer to each other. */
  readonly type: () => Type;
}

export const anyType: Type = { kind: "any" };
export const plainString: Type = { kind: "string", constraints: {} };

/** The type behind any references. */
export function dereferenced(type: Type): Exclude<Type, { kind: "ref" }> {
  return type.kind === "ref" ? dereferenced(type.definition.type()) : type;
}

/** The types directly inside a type. */
export function innerTypes(type: Type): readonly Type[] {
  if (type.kind === "array") return [type.item];
  if (type.kind === "tuple") return type.items;
  if (type.kind === "union") return type.members;
  if (type.kind !== "object") return [];
  return [...type.fields.map((field) => field.type), ...(type.rest ? [type.rest] : [])];
}

/** A union without nesting or repeats, in which the listed values are one enum and null is last. */
export function unionOf(given: readonly Type[], tag?: string): Type {
  const flat = given.flatMap((type) => (type.kind === "union" ? type.members : type));
  if (flat.some(({ kind }) => kind === "any")) return anyType;
  const values = [...new Set(flat.flatMap((type) => (type.kind === "enum" ? type.values : [])))];
  const identity = (type: Type): unknown =>
    type.kind === "ref"
      ? type.definition
      : innerTypes(type).length > 0 || type.kind === "object"
        ? type
        : JSON.stringify(type);
  const others = flat.filter(({ kind }) => !["enum", "null", "never"].includes(kind));
  const members: Type[] = [
    ...(values.length > 0 ? [{ kind: "enum", values } as const] : []),
    ...new Map(others.map((type) => [identity(type), type])).values(),
    ...flat.filter(({ kind }) => kind === "null").slice(0, 1),
  ];
  if (members.length < 2) return members[0] ?? { kind: "never" };
  const innerTag = given.flatMap((type) => (type.kind === "union" ? (type.tag ?? []) : []))[0];
  const isAnyOf = given.some((type) => type.kind === "union" && type.isAnyOf);
  return { kind: "union", members, tag: tag ?? innerTag, isAnyOf };
}

export function allowsAnything(given: Type): boolean {
  const type = dereferenced(given);
  return type.kind === "any" || (type.kind === "union" && type.members.some(allowsAnything));
}
