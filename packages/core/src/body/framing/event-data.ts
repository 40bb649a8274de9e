import type { EventData } from "./events.js";

/** No JSON is blank, so such an event only keeps the connection alive. */
const isKeepAlive = (data: string): boolean => !/\S/.test(data);

export const jsonData: EventData = {
  read: (event, tools) =>
    isKeepAlive(event.data) ? undefined : { ...event, data: tools.parse(event.data) },
  write: ({ data }, tools) => tools.print(data),
};

export const textData: EventData = {
  read: (event) => event,
  write({ data }, tools) {
    if (typeof data !== "string") return tools.fail("type", "expected data to be a string");
    // Every reader turns a carriage return into a line feed.
    return /[\r\p{Cs}]/u.test(data)
      ? tools.fail("encoding", "data cannot hold a carriage return or a lone surrogate")
      : data;
  },
};

/** JSON, read and written by the codec of each event's name. */
export function namedData(names: readonly string[]): EventData {
  return {
    read({ data, ...fields }, tools) {
      const event = fields.event || "message";
      if (!names.includes(event) || isKeepAlive(data)) return undefined;
      return { ...fields, event, data: tools.parse(data, event) };
    },
    write: ({ data, event = "" }, tools) =>
      names.includes(event)
        ? tools.print(data, event)
        : tools.fail("type", `expected event to be one of ${names.join(", ")}`),
  };
}
