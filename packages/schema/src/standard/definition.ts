/** A schema of zod 4, zod 3 or valibot, or a part of a JSON Schema that was put in their terms. */
export interface Source extends Definition {
  readonly _zod?: ZodInternals;
  readonly _def?: Definition;
}

export interface ZodInternals {
  readonly def: Definition;
  readonly traits: ReadonlySet<string>;
  /** The class of `z.instanceof`. */
  readonly bag: { readonly Class?: Definition["class"] };
  readonly values?: ReadonlySet<unknown>;
  /** The values that each field of an object may have, where there are few. */
  readonly propValues?: Readonly<Record<string, ReadonlySet<unknown>>>;
  /** What a lazy schema stands for. */
  readonly innerType?: Source;
}

/**
 * What those libraries say of a schema. They are much alike, so this holds the fields of all three.
 * Each is present only for the types that have it.
 */
export interface Definition {
  /** The type's name, or in zod 3 the schema of an array's items or under a brand. */
  readonly type?: string | Source;
  /** zod 3's name of the type, such as "ZodString". */
  readonly typeName?: string;
  /** What a wrapper wraps, in zod, valibot and zod 3's effects. */
  readonly innerType?: Source;
  readonly wrapped?: Source;
  readonly schema?: Source;
  readonly getter?: (input?: unknown) => Source;
  /** The fields of an object, in zod 4, zod 3 and valibot. */
  readonly shape?: Record<string, Source> | (() => Record<string, Source>);
  readonly entries?: Record<string, Source>;
  readonly catchall?: Source;
  readonly unknownKeys?: string;
  readonly mode?: string;
  readonly rest?: Source | undefined;
  readonly element?: Source;
  readonly item?: Source;
  readonly items?: readonly Source[];
  readonly keyType?: Source;
  readonly key?: Source;
  readonly valueType?: Source;
  /** The values of valibot's collections, or zod 3's literal. */
  readonly value?: Source;
  readonly literal?: unknown;
  readonly values?: object;
  readonly options?: readonly Source[];
  readonly discriminator?: string;
  readonly unionFallback?: boolean;
  /** False for a union of which just one member may fit. */
  readonly inclusive?: boolean;
  readonly left?: Source;
  readonly right?: Source;
  /** The ends of zod's pipe, which has a `transform` if it is a `z.codec`. */
  readonly in?: Source;
  readonly out?: Source;
  readonly transform?: unknown;
  readonly effect?: { readonly type: string };
  readonly coerce?: boolean;
  readonly default?: unknown;
  /** zod's checks, and the steps of valibot's pipe. */
  readonly checks?: readonly Source[];
  readonly pipe?: readonly Source[];
  readonly kind?: string;
  readonly format?: string;
  /** The test of a custom schema, in zod 4 and valibot, or the class that it asks for. */
  readonly fn?: (value: unknown) => unknown;
  readonly check?: string | ((value: unknown) => unknown);
  readonly class?: abstract new (...parts: never) => unknown;
}

export const definitionOf = (source: Source): Definition =>
  source._zod?.def ?? source._def ?? source;

/** The name of a schema's type, in lower case. */
export function typeOf(source: Source): string {
  const { typeName, type } = definitionOf(source);
  return typeName?.slice(3).toLowerCase() ?? `${type}`;
}
