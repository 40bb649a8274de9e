import type { Cursor } from "../document/cursor.js";
import { essenceOf, includesMediaType, isJson } from "../document/media-types.js";
import { both, type Finding, type Pair } from "./change.js";
import { compareConstraints } from "./constraints.js";
import type { SchemaComparer } from "./schemas.js";
import { type Schemas, shapeOf } from "./shape.js";

/** Compares the `content` of two request bodies or of two responses. */
export function compareContent(owners: Pair<Cursor>, comparer: SchemaComparer): Finding[] {
  const entries = both(owners, (owner) => owner.members("content"));
  const several = entries.old.length > 1 || entries.new.length > 1;
  const findings: Finding[] = [];
  const isRequest = comparer.flow.message === "request";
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
  return ["schema", "itemSchema"].flatMap((keyword) =>
    comparer.compare(
      both(media, (one): Schemas => [one.at(keyword)]),
      keyword === "schema" ? place : `${place}[]`,
    ),
  );
}

/** Raw text or bytes, which documents spell as a string, a binary string or no schema at all. */
function isOpaque(media: Cursor): boolean {
  if (isJson(media.key) || media.has("itemSchema")) return false;
  const { values, kinds } = shapeOf([media.at("schema")]);
  return values.size === 0 && kinds.every(({ type }) => type === "any" || type === "string");
}
