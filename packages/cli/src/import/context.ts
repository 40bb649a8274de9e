import type { Code } from "./code.js";
import type { Names } from "./names.js";
import type { Translator } from "./translate.js";
import type { Field, Type } from "./types.js";
import type { Warn } from "./warnings.js";

/** What the parts of one module share while it is written. */
export interface Context {
  readonly warn: Warn;
  readonly translator: Translator;
  /** The names at the module's top level. */
  readonly identifiers: Names;
  /** Whether descriptions stay in the description, as well as in doc comments. */
  readonly keepsDocs: boolean;
  /** Gives the name back, and has it imported from `endpoints-ts`. */
  readonly use: (name: Import) => string;
  readonly codec: (type: Type) => Code;
  /** An object of codecs. */
  readonly fields: (fields: readonly Field[]) => Code;
}

/** All that a generated module may import from `endpoints-ts`. */
export const importable = [
  "accepted",
  "anonymous",
  "apiKeyAuth",
  "badRequest",
  "basicAuth",
  "bearerAuth",
  "bytes",
  "conflict",
  "created",
  "customAuth",
  "del",
  "endpoint",
  "events",
  "forbidden",
  "form",
  "get",
  "gone",
  "group",
  "head",
  "internalServerError",
  "json",
  "jsonLines",
  "multipart",
  "negotiated",
  "noContent",
  "notFound",
  "notModified",
  "oauth2Auth",
  "ok",
  "oneOf",
  "openIdConnectAuth",
  "patch",
  "path",
  "post",
  "preconditionFailed",
  "put",
  "raw",
  "request",
  "response",
  "segment",
  "serviceUnavailable",
  "text",
  "textChunks",
  "tooManyRequests",
  "unauthorized",
  "unprocessableContent",
  "wheneverFound",
] as const;

export type Import = (typeof importable)[number];
