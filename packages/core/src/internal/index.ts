export {
  type BodyDraft,
  type BodyOpener,
  type BodyTools,
  type BodyWriter,
  type ClosableStream,
  codeOf,
  expected,
  type FormField,
  isStreamSource,
  type OutgoingBody,
  tooLarge,
} from "../body/code/code.js";
export { isByteStream, isEventStream, isJsonLines, isTextStream } from "../body/framing/kinds.js";
export { requestFaults } from "../checks/request.js";
export { codingQuality, parseWeightedList } from "../headers/quality.js";
export { type SocketFormat, socketFormatOf } from "../interpreter/sockets.js";
export { isBodilessStatus } from "../model/bodiless-status.js";
export { isToken, TOKEN } from "../model/token.js";
export type { NamedIn } from "../request/named-segments.js";
export type { FailureResponse, FailuresIn } from "../response/failures.js";
