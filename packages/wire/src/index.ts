export { acceptNegotiator } from "./accept.js";
export { decodeText, LONE_SURROGATE, platformDecoder } from "./charset.js";
export {
  bodyOf,
  closable,
  concat,
  ignore,
  mapStream,
  toReadableStream,
} from "./closable-stream.js";
export { type Limits, sharedLimits, type WireConfig } from "./config.js";
export {
  decodePayload,
  entityReader,
  type FormatReader,
  formatReader,
  type Payload,
} from "./entity-reader.js";
export { entityWriter } from "./entity-writer.js";
export { type FieldReader, fieldReader } from "./field-reader.js";
export { fieldWriter } from "./field-writer.js";
export { headerReader, setHeader } from "./header.js";
export { CODINGS, inflated } from "./inflate.js";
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
} from "./issues.js";
export { parseJson } from "./json.js";
export { locateSyntaxError } from "./json-syntax.js";
export { inRange, mediaTypeMatcher, parseMediaType } from "./media-type.js";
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
} from "./message.js";
export { locationOf, partsReader, type Reader, type ValuedPart, type Writer } from "./parts.js";
export { addCookie, addQuery, requestWriter } from "./request-writer.js";
export { matchStatus, type ResponseChoice, responseChoices } from "./response-reader.js";
export { oneOfWriter, type ResponseConfig, responseWriter } from "./response-writer.js";
export { decodeCookie } from "./set-cookie-reader.js";
export { toValue } from "./slots.js";
export { Channel, type Side, type SocketErrorKind } from "./socket/channel.js";
export { type Messages, socketMessages } from "./socket/messages.js";
export { checkSocketNumbers, socketDefaults, wsChannel } from "./socket/ws-channel.js";
export { tooLarge } from "./stream.js";
export { startTimer, type Timer } from "./timer.js";
export {
  decodeComponent,
  type Pairs,
  pairReader,
  parsePairs,
  parseQuery,
  reportEncoding,
} from "./url-encoded.js";
