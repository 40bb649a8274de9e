import type {
  AnySchema,
  CodecOver,
  ObjectSchema,
  Plain,
  Received,
  SchemaProps,
  Sent,
} from "../types.js";
import { optional } from "./absence.js";
import { objectOf } from "./objects.js";

/** A codec with fields to derive from: `object` or `t.type`. */
export interface HasFields<P extends SchemaProps> {
  readonly props: P;
  readonly _tag?: "InterfaceType";
  readonly rest?: AnySchema;
}

/** The same fields, each of them optional. */
export type OptionalProps<P extends SchemaProps> = {
  [K in keyof P]: CodecOver<P[K], Received<P[K]> | undefined, Sent<P[K]> | undefined>;
};

/** An object of only the named fields. */
export function pick<P extends SchemaProps, K extends keyof P & string>(
  codec: HasFields<P>,
  ...names: K[]
): ObjectSchema<{ [Name in K]: P[Name] }> {
  return select(codec, names, true);
}

/** An object without the named fields. */
export function omit<P extends SchemaProps, K extends keyof P & string>(
  codec: HasFields<P>,
  ...names: K[]
): ObjectSchema<{ [Name in Exclude<keyof P, K>]: P[Name] }> {
  return select(codec, names, false);
}

/** An object whose fields are all optional. Defaults no longer apply, as a patch would want. */
export function partial<P extends SchemaProps>(
  codec: HasFields<P>,
): ObjectSchema<OptionalProps<P>> {
  const entries = Object.entries(codec.props).map(([name, prop]) => [name, optional(prop)]);
  return objectOf(Object.fromEntries(entries), closure(codec));
}

/** An object with more fields. A new field replaces an old one of the same name. */
export function extend<P extends SchemaProps, More extends SchemaProps>(
  codec: HasFields<P>,
  more: More,
): ObjectSchema<{
  [K in keyof P | keyof More]: K extends keyof More ? More[K] : P[K & keyof P];
}> {
  return objectOf({ ...codec.props, ...more }, closure(codec));
}

function select<C>(codec: HasFields<SchemaProps>, names: readonly string[], keep: boolean): C {
  const unknown = names.find((name) => !Object.hasOwn(codec.props, name));
  if (unknown !== undefined) throw new TypeError(`There is no field ${JSON.stringify(unknown)}`);
  const entries = Object.entries(codec.props).filter(([name]) => names.includes(name) === keep);
  return objectOf(Object.fromEntries(entries), closure(codec));
}

/** A closed object stays closed. Any other `rest` would let an omitted field back in. */
function closure({ rest }: HasFields<SchemaProps>): AnySchema | undefined {
  return rest && "_tag" in rest && rest._tag === "NeverType" ? rest : undefined;
}

/** `true` only if the two types have the same fields, with the same types, at every depth. */
type Same<A, B> = [A, Filled<A>] extends [B, Filled<B>]
  ? [B, Filled<B>] extends [A, Filled<A>]
    ? true
    : false
  : false;

// Optional fields are made required, or a forgotten one would go unnoticed.
type Filled<A> = A extends Date | Blob | Uint8Array
  ? A
  : A extends readonly (infer Item)[]
    ? Filled<Item>[]
    : A extends object
      ? { [K in keyof A]-?: Filled<A[K]> }
      : A;

type Writable<A> = A extends Date | Blob | Uint8Array | ((...values: never) => unknown)
  ? A
  : A extends object
    ? { -readonly [K in keyof A]: Writable<A[K]> }
    : A;

/**
 * Has the compiler check that a codec covers an existing type exactly, with no field missing or
 * added at any depth: `covering<User>()(object({ ... }))`. It gives the codec back.
 */
export function covering<A>(): <C extends AnySchema>(
  codec: C &
    (Same<Writable<A>, Writable<Received<C>>> extends true
      ? unknown
      : { readonly "must describe exactly": Plain<A> }),
) => C {
  return (codec) => codec;
}
