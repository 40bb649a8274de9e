export { signingCode } from "../auth/signing.js";
export {
  signStandardWebhook,
  webhookKeysOf,
  webhookSignatures,
} from "../auth/standard-webhooks.js";
export {
  closable,
  ignore,
  iteratorOf,
  mapStream,
  toReadableStream,
} from "../body/code/closable-stream.js";
export {
  BODY,
  type BodyCode,
  type BodyDraft,
  type BodyOpener,
  type BodyTools,
  type BodyWriter,
  type ClosableStream,
  expected,
  type IssueLocation,
  isStreamSource,
  LONE_SURROGATE,
  type OutgoingBody,
  STREAM_REDIRECTED,
  tooLarge,
} from "../body/code/code.js";
export {
  type BodyPartCode,
  contentTypeOf,
  eitherWriter,
  entityWriter,
} from "../body/code/entity-writer.js";
export { formCode } from "../body/code/form.js";
export { setHeaderLines } from "../body/code/header-lines.js";
export { multipartCode } from "../body/code/multipart.js";
export { jsonWriter, prototypeKeyIssue } from "../body/code/prototype-keys.js";
export { rawCode } from "../body/code/raw.js";
export { type StreamFormat, streamCode } from "../body/code/stream.js";
export { streamDecoder } from "../body/code/stream-decoder.js";
export { byteFraming, textFraming } from "../body/framing/chunks.js";
export { jsonData, namedData, textData } from "../body/framing/event-data.js";
export { eventFraming } from "../body/framing/events.js";
export { FAILURE_EVENT, failureEvent, withFailures } from "../body/framing/failure-event.js";
export { isByteStream, isEventStream, isJsonLines, isTextStream } from "../body/framing/kinds.js";
export { jsonLinesFraming } from "../body/framing/lines.js";
export { multipartFraming } from "../body/framing/multipart.js";
export { optionalMapping } from "../body/optional.js";
export { authorizer, type SchemeCode } from "../call/authorize.js";
export { type ArrivedBody, type FailureCode, failureFinder } from "../call/failures.js";
export { type SocketSupport, withUpgrade } from "../call/socket.js";
export { holdOpen } from "../call/streams.js";
export type { CallTools } from "../call/tools.js";
export type { UploadCode } from "../call/upload.js";
export { clientFaults } from "../checks/request.js";
export { schemeClashes } from "../checks/schemes.js";
export { webhookFaults } from "../checks/webhooks.js";
export { codingQuality, parseWeightedList } from "../headers/quality.js";
export { type SocketFormat, socketFormatOf } from "../interpreter/sockets.js";
export { isBodilessStatus } from "../model/bodiless-status.js";
export { codeOf, loadedCode, withCode } from "../model/code.js";
export { toValue } from "../model/slots.js";
export { isToken, TOKEN } from "../model/token.js";
export { type PagingCode, pageLoops } from "../pages/client.js";
export { type PageKeys, pagePlacesAt } from "../pages/places.js";
export type { AnyNamed, NamedIn, ParamsSlot } from "../request/named-segments.js";
export type { RemainingSegmentsCode } from "../request/remaining-segments.js";
export { writeRemainingSegments } from "../request/remaining-segments.js";
export type { AlternativesCode } from "../response/alternative-values.js";
export type { FailureResponse, FailuresIn } from "../response/failures.js";
export { loadAllCode } from "./all-code.js";
