import type { Code } from "./code.js";
import type { Names } from "./names.js";
import type { ImportOptions } from "./options.js";
import type { Shareable } from "./shared.js";
import type { Translator } from "./translate.js";
import type { Docs, Field, Type } from "./types.js";
import type { Warn } from "./warnings.js";

/** What the parts of one module share while it is written. */
export interface Context {
  readonly warn: Warn;
  readonly translator: Translator;
  /** The names at the module's top level. */
  readonly identifiers: Names;
  readonly options: ImportOptions;
  /** Gives the name back, and has it imported from `endpoints-ts`. */
  readonly use: (name: Import) => string;
  /** The codec of a segment. */
  readonly codec: (segment: Pick<Field, "name" | "type" | "style">, docs?: Docs) => Code;
  /** The codec of a JSON body or of a stream's item. */
  readonly value: (type: Type) => Code;
  /** The code, or its constant if several operations use it. */
  readonly shared: (piece: Shareable, code: Code) => Code;
  /** An object of codecs. */
  readonly fields: (fields: readonly Field[]) => Code;
}

/** All that a generated module may import from `endpoints-ts`. */
export const importable = [
  "accepted",
  "allOf",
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
  "namedEvents",
  "negotiated",
  "noContent",
  "notFound",
  "notModified",
  "oauth2Auth",
  "ok",
  "oneOf",
  "optionalBody",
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
  "signatureAuth",
  "standardWebhooksAuth",
  "text",
  "textChunks",
  "textEvents",
  "tooManyRequests",
  "unauthorized",
  "unprocessableContent",
  "wheneverFound",
] as const;

export type Import = (typeof importable)[number];
