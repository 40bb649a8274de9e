export { LONE_SURROGATE, mapStream, tooLarge, toReadableStream } from "@endpoints-ts/core/internal";
export { decodeText, platformDecoder, textOf } from "./body/charset.js";
export {
  decodePayload,
  entityReader,
  type FormatReader,
  formatReader,
  type Payload,
} from "./body/entity-reader.js";
export { entityWriter } from "./body/entity-writer.js";
export { formReader } from "./body/form.js";
export { CODINGS, inflated } from "./body/inflate.js";
export { parseJson, refusePrototypeKeys } from "./body/json.js";
export { locateSyntaxError } from "./body/json-syntax.js";
export { multipartReader } from "./body/multipart/reader.js";
export { bodyTools } from "./body/tools.js";
export { type Limits, sharedLimits, type WireConfig } from "./config.js";
export {
  BODY,
  capped,
  type IssueLocation,
  MessageError,
  refuseBody,
  report,
  UnreadableError,
  UnsendableError,
  unwrap,
} from "./errors/issues.js";
export { isSteering } from "./errors/steering.js";
export {
  encodedReader,
  pairReader,
  reportEncoding,
  styledReader,
} from "./fields/encoded-reader.js";
export { headerReader, setHeader } from "./fields/header.js";
export { type FieldReader, fieldReader } from "./fields/reader.js";
export {
  decodeComponent,
  type Pairs,
  parsePairs,
  parseQuery,
} from "./fields/url-encoded.js";
export { fieldWriter } from "./fields/writer.js";
export { acceptNegotiator } from "./media-type/accept.js";
export { inRange, mediaTypeMatcher, parseMediaType } from "./media-type/content-type.js";
export {
  bodyOf,
  closable,
  concat,
  ignore,
} from "./message/closable-stream.js";
export {
  type Body,
  type ClosableStream,
  Draft,
  type HeaderMap,
  type HeaderSource,
  headerIn,
  headerLinesOf,
  headerMapOf,
  isClosableStream,
  type OutgoingBody,
} from "./message/message.js";
export {
  locationOf,
  partsReader,
  type Reader,
  type ValuedPart,
  type Writer,
} from "./message/parts.js";
export { toValue } from "./message/slots.js";
export { addQuery, leafWriter, requestWriter } from "./request/writer.js";
export { matchStatus, type ResponseChoice, responseChoices } from "./response/reader.js";
export { decodeCookie, setCookieReader } from "./response/set-cookie.js";
export { oneOfWriter, responseWriter } from "./response/writer.js";
export { Channel, type Side, type SocketErrorKind } from "./socket/channel.js";
export { type Messages, socketMessages } from "./socket/messages.js";
export { checkSocketNumbers, socketDefaults, wsChannel } from "./socket/ws-channel.js";
export { startTimer, type Timer } from "./timer.js";
