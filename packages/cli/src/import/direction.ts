import type { Cursor } from "../document/cursor.js";
import { subtypesAt } from "../document/discriminators.js";
import { targetOf } from "./flatten.js";

interface Scan {
  readonly marked: boolean;
  readonly targets: readonly Cursor[];
}

const scans = new WeakMap<Cursor, Scan>();
const results = new WeakMap<Cursor, boolean>();

/** Whether a schema differs between requests and responses, by a field at any depth. */
export function isDirectional(schema: Cursor): boolean {
  const reached = new Set([schema]);
  for (const place of reached) {
    const known = results.get(place);
    if (known === false) continue;
    const { marked, targets } = scan(place);
    if (known || marked) {
      results.set(schema, true);
      return true;
    }
    for (const target of targets) reached.add(target);
  }
  for (const place of reached) results.set(place, false);
  return false;
}

const isMarked = (schema: Cursor): boolean => schema.flag("readOnly") || schema.flag("writeOnly");

function scan(schema: Cursor): Scan {
  const known = scans.get(schema);
  if (known) return known;
  const targets: Cursor[] = [];
  let marked = false;
  const visit = (place: Cursor): void => {
    const target = targetOf(place);
    targets.push(...[target, subtypesAt(place)].filter((one) => one !== undefined));
    marked ||= (place !== schema && isMarked(place)) || (target !== undefined && isMarked(target));
    const single = ["items", "additionalProperties"].filter((keyword) => place.has(keyword));
    const lists = ["allOf", "oneOf", "anyOf", "prefixItems"].flatMap((keyword) =>
      place.items(keyword),
    );
    [...place.members("properties"), ...single.map((key) => place.at(key)), ...lists].forEach(
      visit,
    );
  };
  visit(schema);
  scans.set(schema, { marked, targets });
  return { marked, targets };
}
