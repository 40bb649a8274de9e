// `Grouped`, `Viewed` and the `…Slot` types are here so that users' declaration files can name them.
export { oneOf, wheneverFound } from "./alternatives.js";
export type { Api } from "./api.js";
export {
  type AssetDigests,
  type AssetRequest,
  type AssetResponse,
  type AssetsOptions,
  assets,
} from "./assets.js";
export {
  type Anonymous,
  type Auth,
  anonymous,
  apiKeyAuth,
  type BasicCredential,
  basicAuth,
  bearerAuth,
  customAuth,
  oauth2Auth,
  openIdConnectAuth,
  type Scheme,
  type ScopedScheme,
} from "./auth.js";
export type { CookieAttributes, SetCookie, SetCookiesSlot } from "./cookie.js";
export type { EndpointDocs, ParameterDocs, ResponseDocs } from "./docs.js";
export { type AnyEndpoint, type Endpoint, type EndpointOptions, endpoint } from "./endpoint.js";
export { bytes, type EitherSlot, type Entity, empty, json, negotiated, text } from "./entity.js";
export { type ErrorFormat, errorFormat } from "./error-format.js";
export type { Fields } from "./fields.js";
export { form, multipart, multipartStream } from "./form.js";
export type { ServerEvent } from "./framing/events.js";
export type { StreamedFile } from "./framing/multipart.js";
export { type Grouped, type GroupOptions, group } from "./group.js";
export { type HeaderSlots, type Headers, header, headers } from "./header.js";
export { html, type Markup, type MarkupValue, markup } from "./html.js";
export { formatIssue, type Issue } from "./issue.js";
export type { EntityOptions } from "./model/entity-node.js";
export type { Validated } from "./model/mapping.js";
export type { StatusRange } from "./model/response-node.js";
export { multiplexed } from "./multiplexed.js";
export { type Path, path, type Url } from "./path.js";
export { problemDetails } from "./problem-details.js";
export { type QuerySlots, type QueryString, qs, queryString } from "./query-string.js";
export { type RawIncoming, type RawOutgoing, raw } from "./raw.js";
export { del, get, head, type Method, patch, post, put, type Request, request } from "./request.js";
export { type Response, type ResponseLike, response, type StatusResponse } from "./response.js";
export { remainingSegments, type Segment, segment } from "./segment.js";
export type {
  ReceivedSlot,
  ReceivedSlots,
  ReceivedValue,
  SentSlot,
  SentSlots,
  SentValue,
  Slots,
  Viewed,
  Views,
} from "./slots.js";
export { type Socket, type SocketClose, webSocket } from "./socket.js";
export {
  accepted,
  badRequest,
  conflict,
  created,
  forbidden,
  gone,
  internalServerError,
  noContent,
  notFound,
  notModified,
  ok,
  preconditionFailed,
  redirect,
  serviceUnavailable,
  tooManyRequests,
  unauthorized,
  unprocessableContent,
} from "./statuses.js";
export {
  byteChunks,
  events,
  jsonLines,
  type StreamEntity,
  type StreamSource,
  textChunks,
} from "./stream.js";
