/**
 * For the code that `endpoints-ts client` writes, and not for use by hand. Generated files that have
 * been published import it, so its names stay and keep their meaning.
 *
 * @packageDocumentation
 */
export type {
  BasicCredential,
  Failure,
  NamedEvent,
  RawIncoming,
  RawOutgoing,
  Scheme,
  ServerEvent,
  SetCookie,
  Socket,
  StreamedFile,
  StreamSource,
} from "@endpoints-ts/core";
export type { Shape } from "@endpoints-ts/schema/shape";
export type { CallPromise } from "../attempt.js";
export type { CallOptions, ClientOptions } from "../options.js";
export {
  bytes,
  either,
  empty,
  form,
  multipart,
  negotiated,
  optionalBody,
  raw,
  text,
} from "./bodies.js";
export { unknown } from "./checks/any.js";
export type { Check } from "./checks/check.js";
export { intersection, nullable, taggedUnion, union } from "./checks/choices.js";
export { array, object, rest, tuple } from "./checks/containers.js";
export {
  base64,
  bigint,
  date,
  dateTime,
  duration,
  email,
  entries,
  localDateTime,
  map,
  option,
  set,
  url,
  uuid,
} from "./checks/formats.js";
export { exact, int64, reread } from "./checks/int64.js";
export { arrayLimits, formatLimits, numberLimits, stringLimits } from "./checks/limits.js";
export { boolean, file, int, literal, number, string } from "./checks/scalars.js";
export { lazy, optional, recursive, secret } from "./checks/wrappers.js";
export { type Connection, call, connect, type Endpoint } from "./endpoint.js";
export { field } from "./engine.js";
export { auth, failures, messages, problemDetails, standardWebhooks } from "./extensions.js";
export { json, jsonBody } from "./json.js";
export { each, type Paging } from "./pages.js";
export {
  fields,
  header,
  parameter,
  query,
  remainingSegments,
  responseHeader,
  schemaFields,
  segment,
  setCookie,
} from "./parameters.js";
export {
  byteChunks,
  events,
  jsonLines,
  namedEvents,
  socket,
  textChunks,
  textEvents,
} from "./streams.js";
export { bracketed, passes, styled } from "./styles.js";
export { tolerant } from "./tolerant.js";
export type { Either, Option, Status } from "./types.js";
