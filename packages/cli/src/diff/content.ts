import type { Cursor } from "../document/cursor.js";
import { itemSchemaOf } from "../document/keywords.js";
import { essenceOf, includesMediaType, isJson } from "../document/media-types.js";
import { contentOf, styleOf } from "../document/operations.js";
import { align, both, type Finding, inBoth, type Pair } from "./change.js";
import { compareConstraints } from "./constraints.js";
import { compareEvents } from "./events.js";
import { type Field, fieldsOf, stepTo } from "./fields.js";
import { spellingOf } from "./parameters.js";
import type { SchemaComparer } from "./schemas.js";
import { type Schemas, shapeOf } from "./shape.js";

/** Compares the `content` of two request bodies or of two responses. */
export function compareContent(owners: Pair<Cursor>, comparer: SchemaComparer): Finding[] {
  const entries = both(owners, contentOf);
  const several = entries.old.length > 1 || entries.new.length > 1;
  const findings: Finding[] = [];
  const isRequest = comparer.direction.message === "request";
  const paired = new Set<Cursor>();

  for (const old of entries.old) {
    const now =
      entries.new.find(({ key }) => key === old.key) ??
      entries.new.find(({ key }) => essenceOf(key) === essenceOf(old.key)) ??
      entries.new.find(({ key }) => includesMediaType(key, old.key)) ??
      (isRequest ? undefined : entries.new.find(({ key }) => includesMediaType(old.key, key)));
    if (now) {
      paired.add(now);
      const place = several ? `${essenceOf(old.key)} body` : "body";
      findings.push(...compareMedia({ old, new: now }, place, comparer));
      continue;
    }
    // A server may ignore a body that it no longer needs; a client misses one that it read.
    const ignored = isRequest && entries.new.length === 0;
    const message = entries.new.length === 0 ? `${old.key} removed` : `no longer ${old.key}`;
    const at = { old, new: owners.new };
    findings.push({ effect: ignored ? "widens" : "replaces", place: "body", message, at });
  }
  for (const now of entries.new.filter((entry) => !paired.has(entry))) {
    const at = { old: owners.old.at("content").at(now.key), new: now };
    findings.push({ effect: "harmless", place: "body", message: `${now.key} added`, at });
  }
  return findings;
}

function compareMedia(media: Pair<Cursor>, place: string, comparer: SchemaComparer): Finding[] {
  const opaque = both(media, isOpaque);
  if (opaque.old && opaque.new) {
    const [old, now] = [media.old, media.new].map((one) => shapeOf([one.at("schema")]).kinds[0]);
    const lengths = old?.type === "string" && now ? compareConstraints({ old, new: now }) : [];
    return lengths.filter(({ at }) => at.old.key !== "format").map((one) => ({ ...one, place }));
  }
  const items = both(media, itemSchemaOf);
  if (items.old.exists && items.new.exists && essenceOf(media.old.key) === "text/event-stream") {
    return compareEvents(items, place, comparer);
  }
  if (items.old.exists || items.new.exists) {
    // Before there was `itemSchema`, authors described one item in `schema`.
    const schemas = both(
      media,
      (one): Schemas => [itemSchemaOf(one).exists ? itemSchemaOf(one) : one.at("schema")],
    );
    return comparer.compare(schemas, `${place}[]`, "json");
  }
  const schemas = both(media, (one): Schemas => [one.at("schema")]);
  const essence = essenceOf(media.old.key);
  const isUrlEncoded = essence === "application/x-www-form-urlencoded";
  return [
    ...comparer.compare(
      schemas,
      place,
      isUrlEncoded || essence === "multipart/form-data" ? "form" : "json",
    ),
    ...(isUrlEncoded ? compareEncodings(media, place) : []),
  ];
}

/** How the lists of a form are written. */
function compareEncodings(media: Pair<Cursor>, place: string): Finding[] {
  const lists = both(media, (one) => {
    const fields = shapeOf([one.at("schema")]).kinds.flatMap((kind) => [
      ...fieldsOf(kind, "request"),
    ]);
    const isList = ({ schemas }: Field): boolean =>
      shapeOf(schemas).kinds.some(({ type }) => type === "array");
    return new Map(
      fields.flatMap(([name, field]) => (isList(field) ? [[name, field.schemas[0]]] : [])),
    );
  });
  return align(lists).flatMap(([name, schemas]): Finding[] => {
    if (!inBoth(schemas)) return [];
    const at = both(media, (one) => one.at("encoding").at(name));
    const spelling = both(at, (encoding) =>
      spellingOf({ ...styleOf(encoding, "form"), schema: schemas.old }),
    );
    if (spelling.old === spelling.new) return [];
    const message = `now written as ${spelling.new}, not as ${spelling.old}`;
    return [{ effect: "replaces", place: place + stepTo(name), message, at }];
  });
}

/** Raw text or bytes, which documents spell as a string, a binary string or no schema at all. */
function isOpaque(media: Cursor): boolean {
  if (isJson(media.key) || itemSchemaOf(media).exists) return false;
  const { values, kinds } = shapeOf([media.at("schema")]);
  return values.size === 0 && kinds.every(({ type }) => type === "any" || type === "string");
}
