/** How a document is imported. With none of these set, its module is called as it always was. */
export interface ImportOptions {
  /** Descriptions and examples stay in the codecs, as well as in doc comments. */
  readonly descriptions?: boolean | undefined;
  /** Tags and operations, by any of their names. */
  readonly only?: readonly string[] | undefined;
  /** Named segments, failures and names that do not stutter, and all that `exact` gives. */
  readonly idiomatic?: boolean | undefined;
  /** Parameters, forms and events as the document has them, where 0.1.0 flattened them or took text. */
  readonly exact?: boolean | undefined;
  /** The data of the event that ends each stream, where the document names none. */
  readonly eventsEnd?: string | undefined;
  /** An integer whose format or limits ask for 64 bits is a bigint. */
  readonly int64?: boolean | undefined;
  /** So is one in a field or a parameter of these names, in which `*` is any text. */
  readonly int64Fields?: readonly string[] | undefined;
  /** Whether a `date-time` has no offset, or may have none. */
  readonly dateTime?: "local" | "either" | undefined;
  /** A list of strings is the members known today, and others are accepted. */
  readonly openEnums?: boolean | undefined;
  /** No helper widens a codec: `anyOf` is a plain union, and keywords imply a missing `type`. */
  readonly plainCodecs?: boolean | undefined;
}

export const isExact = ({ idiomatic, exact }: ImportOptions): boolean =>
  Boolean(idiomatic || exact);
