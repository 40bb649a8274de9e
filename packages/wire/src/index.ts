export { chooser } from "./accept.js";
export { decodeText, LONE_SURROGATE, platformDecoder } from "./charset.js";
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
export { bodyOf, concat, flow, ignore, toReadableStream, unchanged } from "./flow.js";
export { headerReader, setHeader } from "./header.js";
export { CODINGS, inflated } from "./inflate.js";
export { BODY, capped, refuseBody, report, type Spot, unwrap, WireError } from "./issues.js";
export { parseJson } from "./json.js";
export { locateSyntaxError } from "./json-syntax.js";
export { inRange, mediaTypeMatcher, parseMediaType } from "./media-type.js";
export {
  type Body,
  Draft,
  type HeaderMap,
  type HeaderSource,
  headerIn,
  headerLinesOf,
  headerMapOf,
  isOutflow,
  type Outflow,
  type OutgoingBody,
} from "./message.js";
export { partsReader, type Reader, spotOf, type ValuedPart, type Writer } from "./parts.js";
export { addCookie, addQuery, requestWriter } from "./request-writer.js";
export { declaring, type ResponseChoice, responseChoices } from "./response-reader.js";
export { oneOfWriter, type ResponseWire, responseWriter } from "./response-writer.js";
export { decodeCookie } from "./set-cookie-reader.js";
export { toValue } from "./slots.js";
export { Channel, type Side, type SocketFault } from "./socket/channel.js";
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
export { type Limits, sharedLimits, type Wire } from "./wire.js";
