import type { Cursor } from "../document/cursor.js";
import { byName, type Events, eventsOf } from "../document/events.js";
import { align, both, type Finding, inBoth, type Pair } from "./change.js";
import type { SchemaComparer } from "./schemas.js";
import type { Schemas } from "./shape.js";

/** Compares the item schemas of two streams of server-sent events. */
export function compareEvents(
  at: Pair<Cursor>,
  place: string,
  comparer: SchemaComparer,
): Finding[] {
  const events = both(at, eventsOf);
  const ends = both(events, ({ end }) => (end === undefined ? "nothing" : JSON.stringify(end)));
  const message = `now ends with ${ends.new}, where it ended with ${ends.old}`;
  const findings: Finding[] =
    ends.old === ends.new ? [] : [{ effect: "replaces", place, message, at }];
  const named = both(events, dataByName);
  if (!inBoth(named)) {
    return [
      ...findings,
      ...comparer.compare(
        both(at, (one): Schemas => [one]),
        `${place}[]`,
        "json",
      ),
    ];
  }
  const ofNames = align(named).flatMap(([name, data]): Finding[] => {
    const where = `${place} event ${name}`;
    if (inBoth(data)) return comparer.compare(data, `${where} data`, "json");
    // A reader passes over names that it does not know.
    return data.old
      ? [{ effect: "narrows", place: where, message: "removed", at }]
      : [{ effect: "harmless", place: where, message: "added", at }];
  });
  return [...findings, ...ofNames];
}

/** The schemas of each name's data, unless some name has several kinds of event. */
function dataByName(events: Events): Map<string, Schemas> | undefined {
  const data = new Map<string, Schemas>();
  for (const [name, [kind, another]] of byName(events) ?? []) {
    const [first, ...others] = kind?.json ?? [];
    if (!first || another) return undefined;
    data.set(name, [first, ...others]);
  }
  return data.size > 0 ? data : undefined;
}
