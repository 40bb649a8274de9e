import type { EventPosition, Framing, FramingTools } from "./framing.js";
import { lineReader } from "./lines.js";

/** One server-sent event. */
export interface ServerEvent<Data> {
  /** Travels as JSON. */
  data: Data;
  /** The name that an `EventSource` listens for, `"message"` when absent. */
  event?: string | undefined;
  /** Comes back as `Last-Event-ID` when a client reconnects. */
  id?: string | undefined;
  /** How many milliseconds a client should wait before it reconnects. */
  retry?: number | undefined;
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
function eventReader(tools: FramingTools): ReturnType<Framing["reader"]> {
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
    // Servers send events with no JSON in them to keep a connection alive.
    const event = /\S/.test(text)
      ? { ...fields, ...(name && { event: name }), data: tools.parse(text) }
      : undefined;
    Object.assign(position, fields);
    if (event) fields = {};
    name = "";
    data = [];
    return event;
  }

  function* read(chunk: Uint8Array | undefined): Iterable<unknown> {
    for (const line of lines(chunk)) {
      const event = line ? void readField(line) : endBlock();
      if (event) yield event;
    }
    if (chunk === undefined && data.length > 0) {
      tools.fail("syntax", "the stream ended in the middle of an event");
    }
  }
  return Object.assign(read, { position });
}

export const eventFraming: Framing = {
  name: "events",
  reader: eventReader,
  writer: (tools) => (item) => {
    if (typeof item !== "object" || item === null || !("data" in item)) {
      return tools.fail("type", "expected an event, such as { data }");
    }
    const { data, event, id, retry }: ServerEvent<unknown> = item;
    if (retry !== undefined && !(Number.isSafeInteger(retry) && retry >= 0)) {
      tools.fail("type", "retry must be a whole number of milliseconds");
    }
    if (/^ | $|\p{Cc}/u.test(id ?? "")) {
      tools.fail("encoding", "id must fit a header: no control character, no space at its ends");
    }
    const head = field(tools, "event", event) + field(tools, "id", id);
    return `${head}${field(tools, "retry", retry?.toString())}data: ${tools.print(data)}\n\n`;
  },
};
