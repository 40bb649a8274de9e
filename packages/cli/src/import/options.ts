/** How a document is imported. With none of these set, every operation is. */
export interface ImportOptions {
  /** Descriptions and examples stay in the codecs, as well as in doc comments. */
  readonly descriptions?: boolean | undefined;
  /** Tags and operations, by any of their names. */
  readonly only?: readonly string[] | undefined;
  /** A schema without `type` allows only the type that its keywords imply, as a mock needs. */
  readonly impliedTypesOnly?: boolean | undefined;
}
