// `Grouped`, `NamedPath`, `Viewed` and the `…Slot` types are here so that users' declaration files can name them.

export { type AllOf, allOf } from "./api/all-of.js";
export type { Api } from "./api/api.js";
export {
  type AssetDigests,
  type AssetRequest,
  type AssetResponse,
  type AssetsOptions,
  assets,
} from "./api/assets.js";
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
} from "./api/auth.js";
export {
  type AnyEndpoint,
  type Endpoint,
  type EndpointDocs,
  type EndpointOptions,
  endpoint,
} from "./api/endpoint.js";
export { type Grouped, type GroupOptions, group, type NamedGrouped } from "./api/group.js";
export type { Meta } from "./api/meta.js";
export { multiplexed } from "./api/multiplexed.js";
export {
  type SignatureOptions,
  type SignatureScheme,
  signatureAuth,
  standardWebhooksAuth,
} from "./api/signatures.js";
export type { RequestToSign } from "./auth/signing.js";
export {
  type BytesSlot,
  bytes,
  type EitherSlot,
  type Entity,
  empty,
  json,
  negotiated,
  text,
} from "./body/entity.js";
export {
  type EventsOptions,
  events,
  type NamedEvent,
  namedEvents,
  textEvents,
} from "./body/events.js";
export { form } from "./body/form.js";
export type { ServerEvent } from "./body/framing/events.js";
export type { StreamedFile } from "./body/framing/multipart.js";
export { html, type Markup, type MarkupValue, markup } from "./body/html.js";
export { multipart, multipartStream } from "./body/multipart.js";
export { optionalBody } from "./body/optional.js";
export { type RawIncoming, type RawOutgoing, raw } from "./body/raw.js";
export {
  byteChunks,
  jsonLines,
  type StreamEntity,
  type StreamSource,
  textChunks,
} from "./body/stream.js";
export { type ErrorFormat, errorFormat } from "./errors/error-format.js";
export { formatIssue, type Issue } from "./errors/issue.js";
export { problemDetails } from "./errors/problem-details.js";
export type { ParameterDocs, ResponseDocs } from "./model/docs.js";
export type { EntityOptions } from "./model/entity-node.js";
export type { Fields, FieldsInput, FieldsSlot } from "./model/fields.js";
export type { Validated } from "./model/mapping.js";
export type { StatusRange } from "./model/response-node.js";
export type {
  ReceivedSlot,
  ReceivedSlots,
  ReceivedValue,
  SentSlot,
  SentSlots,
  SentValue,
  SlotOf,
  Slots,
  Viewed,
  Views,
} from "./model/slots.js";
export { type Paged, paged } from "./pages/paged.js";
export { type HeaderSlots, type Headers, header, headers } from "./request/header.js";
export type { NamedSlot, ParamsSlot } from "./request/named-segments.js";
export { type NamedPath, type Path, path, type Url } from "./request/path.js";
export { type QuerySlots, type QueryString, qs, queryString } from "./request/query-string.js";
export {
  del,
  get,
  head,
  type Method,
  patch,
  post,
  put,
  type Request,
  request,
} from "./request/request.js";
export { remainingSegments, type Segment, segment } from "./request/segment.js";
export { oneOf, wheneverFound } from "./response/alternatives.js";
export type { Failure } from "./response/failures.js";
export {
  type Response,
  type ResponseLike,
  response,
  type StatusResponse,
} from "./response/response.js";
export type { CookieAttributes, SetCookie, SetCookiesSlot } from "./response/set-cookie.js";
export { type Socket, type SocketClose, webSocket } from "./response/socket.js";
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
} from "./response/statuses.js";
