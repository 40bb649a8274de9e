import { FAILURE_HEADER } from "../../response/failures.js";
import { closable, ignore } from "../code/closable-stream.js";
import type { EventData } from "./events.js";
import type { FramingTools } from "./framing.js";

/** The name of the event that holds a declared failure. */
export const FAILURE_EVENT = "failure";

/** The response that a failure would have been, had the stream not begun. */
export interface FailureEventData {
  readonly name: string;
  readonly status: number;
  /** By lower-case name. */
  readonly headers: Readonly<Record<string, string>>;
  /** As text, so that its JSON is read by the failure's own codec, and nothing is rounded. */
  readonly body: string;
}

/** Ends the reading of a stream. A client reads `~response` as it would any other. */
function failureError({ name, status, headers, body }: FailureEventData): Error {
  const all = new Map([...Object.entries(headers), [FAILURE_HEADER, name]]);
  const bytes = new TextEncoder().encode(body);
  const response = {
    status,
    header: (key: string) => all.get(key),
    headers: () => Object.fromEntries(all),
    body: {
      read: async (limit: number) => (bytes.length > limit ? undefined : bytes),
      chunks: () => closable([bytes]),
      cancel: ignore,
    },
  };
  const error = new Error(
    `the stream ended with a failure of status ${status} that is not declared`,
  );
  // Not enumerable, so that a logger prints no body.
  return Object.defineProperty(error, "~response", { value: response });
}

export function failureEvent(data: FailureEventData): string {
  return `event: ${FAILURE_EVENT}\ndata: ${JSON.stringify(data)}\n\n`;
}

function parseFailure(text: string, tools: FramingTools): FailureEventData {
  try {
    const { name, status, headers = {}, body = "" } = JSON.parse(text);
    const isText = [name, body, ...Object.values(headers)].every((one) => typeof one === "string");
    if (isText && Number.isInteger(status) && status >= 400) return { name, status, headers, body };
  } catch {
    // Said below, like any other fault of the event.
  }
  return tools.fail("syntax", "expected a failure event to hold a name and a status");
}

/** A kind of event stream in which one name is kept for failures. */
export function withFailures(kind: EventData): EventData {
  return {
    read(event, tools) {
      if (event.event !== FAILURE_EVENT) return kind.read(event, tools);
      throw failureError(parseFailure(event.data, tools));
    },
    write: (item, tools) =>
      item.event === FAILURE_EVENT
        ? tools.fail("unsendable", `the name "${FAILURE_EVENT}" is kept for what fail() throws`)
        : kind.write(item, tools),
  };
}
