import type { Cursor } from "./cursor.js";

/** The place that a reference written at `from` names. It may not exist. */
export function lookUp(from: Cursor, reference: string): Cursor {
  if (!reference.startsWith("#")) {
    throw from.problem(
      `"${reference}" is outside this document, and nothing is ever fetched. ` +
        `Make one file of it first, for instance with \`npx @redocly/cli bundle ${from.file} -o bundled.yaml\`.`,
    );
  }
  const [anchor = "", ...keys] = reference.slice(1).split("/");
  if (anchor !== "") {
    const schemas = from.root.at("components").members("schemas");
    return schemas.find((schema) => schema.text("$anchor") === anchor) ?? from.root.at(reference);
  }
  return keys.reduce((place, key) => {
    const written = unescapeKey(key);
    if (place.has(written)) return place.at(written);
    const decoded = unescapeKey(percentDecoded(key));
    // An accent may be a character of its own in the reference and not in the name.
    const spellings = [decoded, decoded.normalize("NFC"), decoded.normalize("NFD")];
    return place.at(spellings.find((spelling) => place.has(spelling)) ?? decoded);
  }, from.root);
}

/** What the `$ref` at this place names, one step away. */
export function referenced(from: Cursor): Cursor | undefined {
  const reference = from.text("$ref");
  if (reference === undefined) return undefined;
  const target = lookUp(from, reference);
  if (!target.exists) throw from.problem(`"${reference}" names nothing in the document.`);
  return target;
}

/** Follows `$ref`s to the thing itself. */
export function resolved(from: Cursor): Cursor {
  const seen = new Set<Cursor>();
  let place = from;
  for (let next = referenced(place); next; next = referenced(place)) {
    if (seen.has(next)) throw from.problem("this reference leads only to itself.");
    seen.add(next);
    place = next;
  }
  return place;
}

const unescapeKey = (key: string): string => key.replaceAll("~1", "/").replaceAll("~0", "~");

/** Text with its percent escapes decoded, or as it is if they are malformed. */
export function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
