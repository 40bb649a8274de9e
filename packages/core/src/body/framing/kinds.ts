import type { EntityFormat } from "../../model/entity-node.js";
import type { Framing } from "./framing.js";

const framingOf = (format: EntityFormat | undefined): Framing["name"] | undefined =>
  format?.kind === "stream" ? format.framing.name : undefined;

/** Whether a format is `byteChunks()`. Every other stream is text. */
export const isByteStream = (format: EntityFormat | undefined): boolean =>
  framingOf(format) === "bytes";

/** Whether a format is `textChunks()`. */
export const isTextStream = (format: EntityFormat | undefined): boolean =>
  framingOf(format) === "text";

/** Whether a format is `jsonLines()`. */
export const isJsonLines = (format: EntityFormat | undefined): boolean =>
  framingOf(format) === "jsonLines";

/** Whether a format is server-sent events. */
export const isEventStream = (format: EntityFormat | undefined): boolean =>
  framingOf(format) === "events";
