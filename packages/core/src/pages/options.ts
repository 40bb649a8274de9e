import type { AnyEndpoint } from "../api/endpoint.js";
import type { ReceivedValue, SentSlots } from "../model/slots.js";

/** With headers, a response's value is a tuple that starts with the body. */
type BodyIn<Value> = Value extends readonly [infer Body, unknown, ...unknown[]] ? Body : Value;

export type BodyOf<E extends AnyEndpoint> = BodyIn<NonNullable<ReceivedValue<E["~out"]>>>;

/** The paths to a value's fields of some type, such as `"meta.next"`, three levels down. */
type PathTo<T, Wanted, Above extends unknown[] = []> = Above["length"] extends 3
  ? never
  : T extends readonly unknown[] | Date
    ? never
    : T extends object
      ? {
          [K in keyof T & string]:
            | (T[K] extends Wanted | null | undefined ? K : never)
            | `${K}.${PathTo<T[K], Wanted, [...Above, K]>}`;
        }[keyof T & string]
      : never;

type At<T, Path> = T extends unknown
  ? Path extends keyof T
    ? T[Path]
    : Path extends `${infer Key}.${infer Rest}`
      ? At<T[Key & keyof T], Rest>
      : never
  : never;

export type ListPath<E extends AnyEndpoint> = PathTo<BodyOf<E>, readonly unknown[]>;

type ElementOf<List> = List extends readonly (infer Item)[] ? Item : never;

/** An item of the list at a path or, with no path, of the body. */
export type ItemOf<E extends AnyEndpoint, Items> = ElementOf<
  [Items] extends [never] ? BodyOf<E> : At<BodyOf<E>, Items>
>;

type Argument<E extends AnyEndpoint> = NonNullable<SentSlots<E["~in"]>[number]>;

/** The type of a parameter that has a slot to itself, as from `qs`, does not hold its name. */
type NameIn<Value> = Value extends object ? keyof Value & string : string & {};

export type ParameterName<E extends AnyEndpoint> = NameIn<Argument<E>>;

type FieldIn<Value, Name> = Value extends unknown ? Value[Name & keyof Value] : never;

type ParameterValue<E extends AnyEndpoint, Name> = [FieldIn<Argument<E>, Name>] extends [never]
  ? unknown
  : FieldIn<Argument<E>, Name>;

interface ByNextCursor<Name, Next> {
  /** The parameter, or the field of the request's body, that takes a cursor. */
  readonly cursor: Name;
  /** The field with the next page's cursor. On the last page it is absent, `null` or blank. */
  readonly next: Next;
}

interface ByLastItem<Name, Last> {
  readonly cursor: Name;
  /** The field of a page's last item that is the next page's cursor, such as its id. */
  readonly last: Last;
}

interface ByOffset<Name, Count> {
  /** The parameter that says how many items to skip. */
  readonly offset: Name;
  /** The field with the number of all items. */
  readonly total?: Count;
}

interface ByNumber<Name, Count> {
  /** The parameter that takes a page's number. */
  readonly page: Name;
  /** The page that a call without a number gets. Default: the parameter's default, or else 1. */
  readonly first?: number;
  /** The field with the number of pages. */
  readonly totalPages?: Count;
}

interface ByLink<Url> {
  /** `true` for `rel="next"` in the `Link` header, or else the field with the next page's URL. */
  readonly link: true | Url;
}

/** How an endpoint pages. A field is named by its path in the response's body. */
export type PagedOptions<E extends AnyEndpoint, Items, Name> = {
  /** The field with a page's items. Leave it out where the body is the list. */
  readonly items?: Items;
  /** A boolean field that is false on the last page. */
  readonly more?: PathTo<BodyOf<E>, boolean>;
} & (BodyOf<E> extends readonly unknown[] ? unknown : { readonly items: unknown }) &
  (
    | ByNextCursor<Name, PathTo<BodyOf<E>, ParameterValue<E, NoInfer<Name>>>>
    | ByLastItem<Name, PathTo<ItemOf<E, NoInfer<Items>>, ParameterValue<E, NoInfer<Name>>>>
    | ByOffset<Name, PathTo<BodyOf<E>, number | bigint>>
    | ByNumber<Name, PathTo<BodyOf<E>, number | bigint>>
    | ByLink<PathTo<BodyOf<E>, string>>
  );
