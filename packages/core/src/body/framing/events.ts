import type { EventPosition, Framing, FramingTools } from "./framing.js";
import { lineReader } from "./lines.js";

/** One server-sent event. */
export interface ServerEvent<Data> {
  /** Travels as JSON, except in `textEvents()`. */
  data: Data;
  /** The name that an `EventSource` listens for, `"message"` when absent. */
  event?: string | undefined;
  /** Comes back as `Last-Event-ID` when a client reconnects. */
  id?: string | undefined;
  /** How many milliseconds a client should wait before it reconnects. */
  retry?: number | undefined;
}

/** What one kind of event stream makes of its events. */
export interface EventData {
  /** The item for an event, or `undefined` to pass over it. */
  read(event: ServerEvent<string>, tools: FramingTools): ServerEvent<unknown> | undefined;
  /** The text of an item's data. */
  write(item: ServerEvent<unknown>, tools: FramingTools): string;
}

function field(tools: FramingTools, name: string, value: unknown): string {
  if (value === undefined) return "";
  if (typeof value !== "string" || /[\r\n\0\p{Cs}]/u.test(value)) {
    tools.fail("encoding", `${name} must be text without a line break`);
  }
  return `${name}: ${value}\n`;
}

/** The standard reads every event stream as UTF-8, with U+FFFD for bad bytes and one BOM dropped. */
function utf8Decoder(): FramingTools["decode"] {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  let isAtStart = true;
  return (bytes, more) => {
    const text = decoder.decode(bytes, { stream: more });
    const hasMark = isAtStart && text[0] === "\ufeff";
    if (text || !more) isAtStart = false;
    return hasMark ? text.slice(1) : text;
  };
}

/** Reads events by the rules of the WHATWG parser, except that a cut event is an error. */
function eventReader(
  tools: FramingTools,
  kind: EventData,
  end: string | undefined,
): ReturnType<Framing["reader"]> {
  const lines = lineReader({ ...tools, decode: utf8Decoder() }, true);
  const position: EventPosition = {};
  // The id and retry of a block that is no event hold for the next event.
  let fields: EventPosition = {};
  let name = "";
  let data: string[] = [];

  function readField(line: string): void {
    const colon = line.indexOf(":");
    const key = colon < 0 ? line : line.slice(0, colon);
    const value = line.slice(key.length + (line[colon + 1] === " " ? 2 : 1));
    if (key === "data") data.push(value);
    else if (key === "event") name = value;
    else if (key === "id" && !value.includes("\0")) fields.id = value;
    else if (key === "retry" && /^\d+$/.test(value)) fields.retry = position.retry = Number(value);
  }

  function endBlock(): ServerEvent<unknown> | undefined {
    const text = data.join("\n");
    const event =
      data.length > 0
        ? kind.read({ ...fields, ...(name && { event: name }), data: text }, tools)
        : undefined;
    Object.assign(position, fields);
    if (event) fields = {};
    name = "";
    data = [];
    return event;
  }

  const isAtMarker = (): boolean => data.length === 1 && data[0] === end;

  function* read(chunk: Uint8Array | undefined): Iterable<unknown> {
    for (const line of lines(chunk)) {
      if (!line && isAtMarker()) return tools.stop();
      const event = line ? void readField(line) : endBlock();
      if (event) yield event;
    }
    if (chunk !== undefined || isAtMarker()) return;
    if (data.length > 0) tools.fail("syntax", "the stream ended in the middle of an event");
    if (end) tools.fail("syntax", `the stream ended before its end marker, ${end}`);
  }
  return Object.assign(read, { position });
}

const dataLines = (text: string): string => `data: ${text.replaceAll("\n", "\ndata: ")}\n\n`;

function eventWriter(
  tools: FramingTools,
  kind: EventData,
  end: string | undefined,
): ReturnType<Framing["writer"]> {
  const write = (item: unknown): string => {
    if (typeof item !== "object" || item === null || !("data" in item)) {
      return tools.fail("type", "expected an event, such as { data }");
    }
    const { event, id, retry }: ServerEvent<unknown> = item;
    if (retry !== undefined && !(Number.isSafeInteger(retry) && retry >= 0)) {
      tools.fail("type", "retry must be a whole number of milliseconds");
    }
    if (/^ | $|\p{Cc}/u.test(id ?? "")) {
      tools.fail("encoding", "id must fit a header: no control character, no space at its ends");
    }
    const head = field(tools, "event", event) + field(tools, "id", id);
    const text = kind.write(item, tools);
    if (text === end) tools.fail("unsendable", "data would be read as the end marker");
    return head + field(tools, "retry", retry?.toString()) + dataLines(text);
  };
  return Object.assign(write, { last: end && dataLines(end) });
}

/** The framing of one kind of event stream, which may have an end marker. */
export function eventFraming(kind: EventData, end: string | undefined): Framing {
  return {
    name: "events",
    reader: (tools) => eventReader(tools, kind, end),
    writer: (tools) => eventWriter(tools, kind, end),
  };
}
