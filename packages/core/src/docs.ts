import type { AnyEndpoint } from "./endpoint.js";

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

/** What a document says about an endpoint. */
export interface EndpointDocs {
  readonly summary?: string;
  readonly description?: string;
  /** Defaults to a name made from the endpoint's keys in the API. */
  readonly operationId?: string;
  readonly tags?: readonly string[];
  readonly deprecated?: boolean;
  readonly externalDocs?: { readonly url: string; readonly description?: string };
  /** Requests that the server makes in return, by callback name and then by URL expression. */
  readonly callbacks?: Readonly<Record<string, Readonly<Record<string, AnyEndpoint>>>>;
}
