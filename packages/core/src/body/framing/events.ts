import type { Framing, FramingTools } from "./framing.js";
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

export const eventFraming: Framing = {
  name: "events",
  reader: (tools) => {
    const lines = lineReader(tools, true);
    let fields: Omit<ServerEvent<unknown>, "data"> = {};
    let data: string[] = [];
    return function* (chunk) {
      for (const line of lines(chunk)) {
        const colon = line.indexOf(":");
        const name = colon < 0 ? line : line.slice(0, colon);
        const value = line.slice(name.length + (line[colon + 1] === " " ? 2 : 1));
        if (name === "data") data.push(value);
        else if (name === "event") fields.event = value;
        else if (name === "id" && !value.includes("\0")) fields.id = value;
        else if (name === "retry" && /^\d+$/.test(value)) fields.retry = Number(value);
        else if (line === "") {
          // A block without data is no event, but its id and retry hold for the next one.
          if (data.length === 0) delete fields.event;
          else {
            const event = { ...fields, data: tools.parse(data.join("\n")) };
            fields = {};
            data = [];
            yield event;
          }
        }
      }
      if (chunk === undefined && data.length > 0) {
        tools.fail("syntax", "the stream ended in the middle of an event");
      }
    };
  },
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
