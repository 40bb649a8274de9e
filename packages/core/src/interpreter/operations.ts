import { type Api, mapEndpoints } from "../api/api.js";
import type { AnyEndpoint } from "../api/endpoint.js";
import type { MetaData } from "../api/meta.js";
import { type ErrorFormat, messageList } from "../errors/error-format.js";
import { templateOf } from "../model/part.js";
import type { SchemeNode } from "../model/scheme-node.js";

/** An endpoint in its place in an API. */
export interface Operation {
  /** Its keys joined by dots, such as `books.show`; its method and path if it stands alone. */
  readonly name: string;
  readonly keys: readonly string[];
  readonly method: string;
  /** The path as OpenAPI writes it, such as `/books/{id}`. */
  readonly template: string;
  /** The ways in, of which any one will do. Empty where nothing is checked. */
  readonly auth: readonly SchemeNode[];
  readonly errors: ErrorFormat;
  /** The `meta` of the endpoint and of its groups. */
  readonly meta: MetaData;
  readonly endpoint: AnyEndpoint;
}

/** The operation of an endpoint found under these keys. */
export function operationOf(endpoint: AnyEndpoint, keys: readonly string[]): Operation {
  const { method, parts } = endpoint.request;
  const template = templateOf(parts);
  const auth = endpoint.auth?.some(({ kind }) => kind !== "anonymous") ? endpoint.auth : [];
  const name = keys.join(".") || `${method} ${template}`;
  const { errors = messageList, meta } = endpoint;
  return { name, keys, method, template, auth, errors, meta, endpoint };
}

/** Every operation of an API, in declared order. */
export function operationsOf(api: Api): Operation[] {
  const operations: Operation[] = [];
  mapEndpoints(api, (endpoint, keys) => operations.push(operationOf(endpoint, keys)));
  return operations;
}
