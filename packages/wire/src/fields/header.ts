import { isToken } from "@endpoints-ts/core/internal";
import type { ParameterPart } from "@endpoints-ts/core/interpreter";
import type { WireConfig } from "../config.js";
import { report } from "../errors/issues.js";
import type { Draft, HeaderSource } from "../message/message.js";
import { locationOf, type Reader, type Writer } from "../message/parts.js";
import { fieldReader } from "./reader.js";
import { fieldWriter } from "./writer.js";

/** Sets a header, unless it could not arrive as it is. The refusal never repeats the value. */
export function setHeader(
  draft: Pick<Draft, "headers" | "issues">,
  name: string,
  value: string,
): void {
  // Last-Event-ID is UTF-8 by its standard. Other headers have no charset, so they stay ASCII.
  const unsafe = name === "last-event-id" ? /[^ -~\x80-\xff]/ : /[^\t -~]|^\s|\s$/;
  if (isToken(name) && typeof value === "string" && !unsafe.test(value)) {
    draft.headers[name.toLowerCase()] = value;
  } else {
    const why = "a header is printable ASCII, with no line break and no space at its ends";
    report(draft.issues, { place: "header", path: [name] }, "unsendable", `cannot be sent: ${why}`);
  }
}

export function headerWriter(part: ParameterPart, config: WireConfig): Writer {
  const write = fieldWriter(part.codec, locationOf(part), config);
  return (value, draft) => {
    for (const text of write(value, draft.issues)) setHeader(draft, part.name, text);
  };
}

export function headerReader(
  part: ParameterPart,
  config: WireConfig,
): Reader<{ readonly message: HeaderSource }> {
  const read = fieldReader(part.codec, locationOf(part), config);
  const name = part.name.toLowerCase();
  return ({ message }, issues) => {
    const text = message.header(name);
    return read(text === undefined ? undefined : [text], issues);
  };
}
