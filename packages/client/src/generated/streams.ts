import {
  byteFraming,
  eventFraming,
  jsonData,
  jsonLinesFraming,
  namedData,
  type StreamFormat,
  streamCode,
  textData,
  textFraming,
  withCode,
  withFailures,
  withUpgrade,
} from "@endpoints-ts/core/internal";
import { callTools } from "../call/tools.js";
import { asFields, bodyOf } from "./bodies.js";
import type { Check } from "./checks/check.js";
import type { Body, Part } from "./endpoint.js";
import { asCodec } from "./engine.js";
import type { BodyOptions } from "./json.js";

interface EventsOptions extends BodyOptions {
  /** The data of a last event that only marks the end. */
  readonly end?: string;
  /** A declared failure may be the last event. */
  readonly failures?: boolean;
}

function stream(
  format: Omit<StreamFormat, "kind">,
  options: EventsOptions | undefined,
): Body & Part {
  return bodyOf(withCode(streamCode, { kind: "stream", ...format, ...options }));
}

/** Bytes in chunks. */
export function byteChunks(options?: BodyOptions): Body & Part {
  return stream({ framing: byteFraming, mediaType: "application/octet-stream" }, options);
}

/** Text in chunks. */
export function textChunks(options?: BodyOptions): Body & Part {
  return stream({ framing: textFraming, mediaType: "text/plain" }, options);
}

/** One JSON value a line. */
export function jsonLines(check: Check, options?: BodyOptions): Body & Part {
  const mediaType = "application/x-ndjson";
  return stream({ framing: jsonLinesFraming, mediaType, codec: asCodec(check) }, options);
}

const EVENTS = "text/event-stream";

const framingOf = (data: typeof jsonData, options?: EventsOptions): StreamFormat["framing"] =>
  eventFraming(options?.failures ? withFailures(data) : data, options?.end);

/** Server-sent events whose data is JSON. */
export function events(check: Check, options?: EventsOptions): Body & Part {
  const framing = framingOf(jsonData, options);
  return stream({ framing, mediaType: EVENTS, codec: asCodec(check) }, options);
}

/** Server-sent events whose data is text. */
export function textEvents(options?: EventsOptions): Body & Part {
  return stream({ framing: framingOf(textData, options), mediaType: EVENTS }, options);
}

/** Server-sent events with a check for each name. */
export function namedEvents(
  checks: Readonly<Record<string, Check>>,
  options?: EventsOptions,
): Body & Part {
  const framing = framingOf(namedData(Object.keys(checks)), options);
  return stream({ framing, mediaType: EVENTS, events: asFields(checks) }, options);
}

/** A WebSocket. `headers` names those of its request, which a browser would drop. */
export function socket(messages: {
  readonly fromClient: Body;
  readonly fromServer: Body;
  readonly headers?: readonly string[];
}): Body & Part {
  const { fromClient, fromServer, headers: describedHeaders = [] } = messages;
  return {
    ...bodyOf({
      kind: "socket",
      mediaType: "",
      fromClient: fromClient.node,
      fromServer: fromServer.node,
    }),
    extend: (plan, config, settings) =>
      withUpgrade({ ...plan, describedHeaders }, settings, config, callTools),
  };
}
