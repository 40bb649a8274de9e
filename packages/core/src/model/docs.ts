/** What a document says about a parameter or a header. */
export interface ParameterDocs<Value = unknown> {
  readonly description?: string;
  readonly deprecated?: boolean;
  /** Values by example name, which the parameter's codec encodes. */
  readonly examples?: Readonly<Record<string, Value>>;
}

/** What a document says about a response. */
export interface ResponseDocs {
  /** Defaults to the status's reason phrase. */
  readonly description?: string;
}

/** OpenAPI's specification extensions. Their values are JSON data, copied as they are. */
export type Extensions = { readonly [name: `x-${string}`]: unknown };

// A union, since an index signature alone would refuse options whose type is an interface.
/** Options that also take any `x-` field, for the document. */
export type Extended<Options> = Options | (Options & Extensions);

export const isExtension = (name: string): boolean => name.startsWith("x-");

/** The `x-` fields of an endpoint's, a parameter's or a response's docs. */
export function extensionsOf(docs: object): Extensions {
  return Object.fromEntries(Object.entries(docs).filter(([name]) => isExtension(name)));
}
