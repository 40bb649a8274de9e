import type { oas31 } from "openapi3-ts";
import type { WarningOptions } from "../document.js";

/** An object of the AsyncAPI specification. */
export type AsyncApiObject = { [field: string]: unknown };

/** Where the sockets are served. */
export interface AsyncApiServer {
  /** The name and port, such as `"example.com:8443"`. */
  readonly host: string;
  readonly protocol: "ws" | "wss";
  /** The API's prefix, such as `"/v1"`. */
  readonly pathname?: string;
  readonly description?: string;
}

/** What an AsyncAPI document says besides the endpoints. Any `x-` field is copied to its top. */
export interface AsyncApiOptions extends WarningOptions {
  readonly info: Omit<oas31.InfoObject, "summary">;
  /** Servers by name. */
  readonly servers?: Readonly<Record<string, AsyncApiServer>>;
  readonly [extension: `x-${string}`]: unknown;
}

/** An AsyncAPI 3 document. */
export interface AsyncApiDocument {
  asyncapi: string;
  info: AsyncApiOptions["info"];
  servers?: Record<string, AsyncApiServer>;
  channels: Record<string, AsyncApiObject>;
  operations: Record<string, AsyncApiObject>;
  components?: Record<string, Record<string, AsyncApiObject>>;
}
