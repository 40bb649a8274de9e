import { isByteStream } from "@endpoints-ts/core/internal";
import {
  alternativesOf,
  bodyFormatsOf,
  type EntityFormat,
  type Operation,
} from "@endpoints-ts/core/interpreter";

const responseFormatsOf = ({ endpoint }: Operation): EntityFormat[] =>
  alternativesOf(endpoint.response.node).flatMap(({ parts }) => bodyFormatsOf(parts));

const isStreamed = (format: EntityFormat): boolean =>
  format.kind === "stream" ||
  format.kind === "raw" ||
  (format.kind === "multipart" && format.streamed);

/** Whether the handler reads the request's body as it arrives. */
export const takesStream = ({ endpoint }: Operation): boolean =>
  bodyFormatsOf(endpoint.request.parts).some(isStreamed);

export const givesStream = (operation: Operation): boolean =>
  responseFormatsOf(operation).some(isStreamed);

/** Whether a response is a stream of items, each of which its reader waits for. */
export const givesItems = (operation: Operation): boolean =>
  responseFormatsOf(operation).some((format) => format.kind === "stream" && !isByteStream(format));
