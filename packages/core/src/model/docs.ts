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
