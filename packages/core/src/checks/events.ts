import type { EntityFormat } from "../model/entity-node.js";

const isOneLine = (text: unknown): boolean =>
  typeof text === "string" && /^[^\r\n\0\p{Cs}]+$/u.test(text);

/** What an event stream is told that could not be written. */
export function eventFaults(format: EntityFormat): string[] {
  if (format.kind !== "stream") return [];
  const { end, events } = format;
  const faults: string[] = [];
  if (end !== undefined && !isOneLine(end)) {
    faults.push('has an end marker that is not one line of text, such as "[DONE]"');
  }
  const names = Object.keys(events ?? {});
  if (events && names.length === 0) faults.push("gives namedEvents no event");
  for (const name of names) {
    if (!isOneLine(name)) faults.push(`has ${JSON.stringify(name)} as the name of an event`);
  }
  return faults;
}
