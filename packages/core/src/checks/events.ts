import { FAILURE_EVENT } from "../body/framing/failure-event.js";
import type { Operation } from "../interpreter/operations.js";
import type { EntityFormat } from "../model/entity-node.js";
import { bodyFormatsOf } from "../model/part.js";
import { alternativesOf } from "../model/response-node.js";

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
  if (format.failures && names.includes(FAILURE_EVENT)) {
    faults.push(`names an event "${FAILURE_EVENT}", which failures: true keeps for itself`);
  }
  for (const name of names) {
    if (!isOneLine(name)) faults.push(`has ${JSON.stringify(name)} as the name of an event`);
  }
  return faults;
}

const carriesFailures = (format: EntityFormat): boolean =>
  format.kind === "stream" && format.failures === true;

/** Why failures could not travel in the events that ask for them. */
export function failureEventFaults({
  endpoint: { request, response, failures },
}: Operation): string[] {
  if (bodyFormatsOf(request.parts).some(carriesFailures))
    return ["has failures: true on a request's events; only a response can fail"];
  const formats = alternativesOf(response.node).flatMap(({ parts }) => bodyFormatsOf(parts));
  if (!formats.some(carriesFailures)) return [];
  if (failures.length === 0) return ["has events with failures: true, but declares no failures"];
  return failures
    .filter((failure) => bodyFormatsOf(failure.response.parts).some(({ kind }) => kind === "bytes"))
    .map(
      ({ name }) =>
        `has bytes in the failure "${name}", which no event can hold; use json() or text()`,
    );
}
