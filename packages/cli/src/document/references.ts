import type { Cursor } from "./cursor.js";
import { absolute, type Base, baseOf, fileOf, type Respell, Sources } from "./sources.js";

const sources = new WeakMap<Cursor, Sources>();

/** Parsed data as a document whose references may name other local files. */
export function openDocument(
  data: unknown,
  file: string,
  respell: Respell = (same) => same,
): Cursor {
  const opened = new Sources(data, file, resolved, respell);
  sources.set(opened.root, opened);
  return opened.root;
}

/** The place that a reference written at `from` names. It may not exist. */
export function lookUp(from: Cursor, reference: string): Cursor {
  const [, address = "", fragment = ""] = /^([^#]*)#?(.*)$/s.exec(reference) ?? [];
  if (address) return within(addressed(from, address), fragment);
  // Under an `$id`, JSON Schema resolves against it, but many authors still mean the file.
  const nearest = within(baseOf(from), fragment);
  return nearest.exists ? nearest : within(fileOf(from), fragment);
}

/** The schema whose `$id` is the address, or else the local file. */
function addressed(from: Cursor, address: string): Base {
  const opened = sources.get(from.root);
  const uri = absolute(address, baseOf(from));
  const identified = opened?.identified(uri);
  if (identified) return { uri, at: identified };
  const local = absolute(address, fileOf(from));
  if (opened && /^file:\/\/\/(?!\/)/.test(local)) return fileOf(opened.file(new URL(local), from));
  throw from.problem(
    `"${address}" is not a local file, and nothing is ever fetched. Download it and refer to the copy, ` +
      `or make one file of it all with \`npx @redocly/cli bundle ${from.root.file} -o bundled.yaml\`.`,
  );
}

function within({ uri, at }: Base, fragment: string): Cursor {
  const [anchor = "", ...keys] = fragment.split("/");
  if (anchor !== "") {
    const opened = sources.get(at.root);
    const found = [uri, baseOf(at).uri].map((base) => opened?.identified(`${base}#${fragment}`));
    return found.find((place) => place !== undefined) ?? at.at(`#${fragment}`);
  }
  // The other files of a converted Swagger document still name its schemas as they were.
  if (at === at.root && keys[0] === "definitions" && !at.has("definitions")) {
    keys.splice(0, 1, "components", "schemas");
  }
  return keys.reduce((place, key) => step(place, key, 0), at);
}

function step(place: Cursor, key: string, depth: number): Cursor {
  const written = unescapeKey(key);
  if (place.has(written)) return place.at(written);
  const decoded = unescapeKey(percentDecoded(key));
  // An accent may be a character of its own in the reference and not in the name.
  const spellings = [decoded, decoded.normalize("NFC"), decoded.normalize("NFD")];
  const found = spellings.find((spelling) => place.has(spelling));
  const reference = place.text("$ref");
  // A pointer may lead through a part that has moved to another file.
  const hasMoved = found === undefined && reference !== undefined && !reference.includes("#");
  return hasMoved && depth < 8
    ? step(lookUp(place, reference), key, depth + 1)
    : place.at(found ?? decoded);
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
