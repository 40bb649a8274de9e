/** How a document is imported. With none of these set, its module is called as it always was. */
export interface ImportOptions {
  /** Descriptions and examples stay in the codecs, as well as in doc comments. */
  readonly descriptions?: boolean | undefined;
  /** Tags and operations, by any of their names. */
  readonly only?: readonly string[] | undefined;
  /** Named segments, failures, objects in queries and forms, and names that do not stutter. */
  readonly idiomatic?: boolean | undefined;
  /** No helper widens a codec: `anyOf` is a plain union, and keywords imply a missing `type`. */
  readonly plainCodecs?: boolean | undefined;
}
