import type { AnySchema, Received, SchemaProps, Sent } from "@endpoints-ts/schema";
import { asCodec } from "@endpoints-ts/schema/internal";
import { withCode } from "../model/code.js";
import type { EntityOptions } from "../model/entity-node.js";
import { codecsOf } from "../model/read-fields.js";
import { type StreamFormat, streamCode } from "./code/stream.js";
import { describeEntity } from "./entity.js";
import { jsonData, namedData, textData } from "./framing/event-data.js";
import { type EventData, eventFraming, type ServerEvent } from "./framing/events.js";
import { withFailures } from "./framing/failure-event.js";
import type { StreamEntity } from "./stream.js";

/** Settings of a stream of server-sent events. */
export interface EventsOptions extends Omit<EntityOptions, "examples" | "mediaType"> {
  /**
   * The data of a last event that only marks the end, such as `"[DONE]"`. It is written and read
   * for you, and a stream that stops without it is an error.
   */
  readonly end?: string;
  /**
   * A declared failure that is thrown after the stream has begun travels as its last event, and the
   * caller's loop throws it. Otherwise the connection is cut.
   */
  readonly failures?: boolean;
}

/** One event of `namedEvents`. */
export interface NamedEvent<Name, Data> extends Omit<ServerEvent<Data>, "event"> {
  event: Name;
}

function eventStream<S, R>(
  data: EventData,
  options: EventsOptions | undefined,
  codecs?: Pick<StreamFormat, "codec" | "events">,
): StreamEntity<S, R> {
  const framing = eventFraming(options?.failures ? withFailures(data) : data, options?.end);
  const mediaType = "text/event-stream";
  return describeEntity(
    withCode(streamCode, { mediaType, ...options, ...codecs, kind: "stream", framing }),
  );
}

/** Server-sent events whose data is JSON. An item is `{ data, event?, id?, retry? }`. */
export function events<C extends AnySchema>(
  codec: C,
  options?: EventsOptions,
): StreamEntity<ServerEvent<Sent<C>>, ServerEvent<Received<C>>> {
  return eventStream(jsonData, options, { codec: asCodec(codec) });
}

/** Server-sent events whose data is plain text, of any number of lines. */
export function textEvents(options?: EventsOptions): StreamEntity<ServerEvent<string>> {
  return eventStream(textData, options);
}

/**
 * Server-sent events with a schema for each name. An item narrows on `event`. A reader passes over
 * names that it does not know, and takes an event with no name as `"message"`.
 *
 * @example
 * ok(namedEvents({ delta: z.object({ text: z.string() }), usage: z.object({ tokens: z.int() }) }))
 */
export function namedEvents<E extends SchemaProps>(
  schemas: E,
  options?: EventsOptions,
): StreamEntity<
  { [Name in keyof E]: NamedEvent<Name, Sent<E[Name]>> }[keyof E],
  { [Name in keyof E]: NamedEvent<Name, Received<E[Name]>> }[keyof E]
> {
  return eventStream(namedData(Object.keys(schemas)), options, { events: codecsOf(schemas) });
}
