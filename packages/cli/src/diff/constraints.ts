import { type Cursor, isRecord } from "../document/cursor.js";
import {
  advancedKeywords,
  allowsType,
  type Bound,
  boundOf,
  isBinary,
  limitOf,
  typeOfValue,
} from "../document/keywords.js";
import { referenced } from "../document/references.js";
import { both, type Effect, type Finding, type Pair } from "./change.js";
import type { Kind } from "./shape.js";

const limits: Readonly<Record<string, string[]>> = {
  string: ["minLength", "maxLength"],
  array: ["minItems", "maxItems"],
  object: ["minProperties", "maxProperties"],
};

/** The differences in everything but the fields and items of two kinds of one type. */
export function compareConstraints(kinds: Pair<Kind>): Finding[] {
  const findings: Finding[] = [];
  const report = (keyword: string, shown: Pair<unknown>, change: () => Effect): void => {
    if (shown.old === shown.new) return;
    const at = both(kinds, (kind) =>
      (kind.parts.find((p) => p.has(keyword)) ?? kind.at).at(keyword),
    );
    const [effect, message]: [Effect, string] =
      shown.old === undefined
        ? ["narrows", `${keyword} ${brief(shown.new)} added`]
        : shown.new === undefined
          ? ["widens", `${keyword} ${brief(shown.old)} removed`]
          : [change(), `${keyword} changed from ${brief(shown.old)} to ${brief(shown.new)}`];
    findings.push({ effect, place: "", message, at });
  };
  const { type } = kinds.old;

  for (const keyword of limits[type] ?? []) {
    const limit = both(kinds, ({ parts }) => limitOf(parts, keyword));
    report(keyword, limit, () => moved(keyword, Number(limit.new) - Number(limit.old)));
  }
  if (type === "number" || type === "integer") {
    for (const side of ["minimum", "maximum"] as const) {
      const bound = both(kinds, (kind) => effectiveBound(kind, side));
      const shift = Number(bound.new?.value) - Number(bound.old?.value);
      const shown = both(bound, (b) => b && `${b.value}${b.exclusive ? " (exclusive)" : ""}`);
      report(side, shown, () =>
        shift === 0 ? (bound.new?.exclusive ? "narrows" : "widens") : moved(side, shift),
      );
    }
    const step = both(kinds, ({ parts }) => limitOf(parts, "multipleOf"));
    const ratio = Number(step.new) / Number(step.old);
    report("multipleOf", step, () =>
      Number.isInteger(ratio) ? "narrows" : Number.isInteger(1 / ratio) ? "widens" : "replaces",
    );
  }
  if (type === "string") {
    const pattern = both(kinds, ({ parts }) => written(parts, "pattern"));
    report("pattern", pattern, () => "replaces");
  }
  if (type === "array") {
    const unique = both(
      kinds,
      ({ parts }) => parts.some((p) => p.flag("uniqueItems")) || undefined,
    );
    report("uniqueItems", unique, () => "replaces");
  }
  const format = both(kinds, formatOf);
  report("format", format, () => formatChanges[`${format.old} ${format.new}`] ?? "replaces");
  for (const keyword of advancedKeywords) {
    const text = both(kinds, ({ parts }) => written(parts, keyword));
    report(keyword, text, () => "replaces");
  }
  return findings;
}

/** Whether a listed value is of this kind. */
export function admits(kind: Kind, value: unknown): boolean {
  if (kind.type === "any") return true;
  if (!allowsType([kind.type], typeOfValue(value))) return false;
  if (typeof value === "number") {
    const [low, high] = [boundOf(kind.parts, "minimum"), boundOf(kind.parts, "maximum")];
    const above = !low || value > low.value || (value === low.value && !low.exclusive);
    return above && (!high || value < high.value || (value === high.value && !high.exclusive));
  }
  if (typeof value !== "string") return true;
  const { length } = [...value];
  return (
    length >= (limitOf(kind.parts, "minLength") ?? 0) &&
    length <= (limitOf(kind.parts, "maxLength") ?? length) &&
    kind.parts.every((part) => matches(part.text("pattern") ?? "", value))
  );
}

export function formatOf({ type, parts }: Kind): string | undefined {
  if (type === "any" || type === "object" || type === "array") return undefined;
  if (parts.some(isBinary)) return "binary";
  if (parts.some((part) => part.text("contentEncoding") === "base64")) return "byte";
  const format = parts.map((part) => part.text("format")).find((text) => text !== undefined);
  // These say nothing that the type does not.
  return ["password", "int64", "double"].includes(format ?? "") ? undefined : format;
}

const formatChanges: Readonly<Record<string, Effect>> = {
  "uri uri-reference": "widens",
  "uri-reference uri": "narrows",
};

const moved = (keyword: string, shift: number): Effect =>
  shift > 0 === keyword.startsWith("min") ? "narrows" : "widens";

const brief = (value: unknown): string => String(value).replace(/^(.{60}).+/s, "$1…");

// For integers, "over 0" is "at least 1", and the limits of a double are what JSON has anyway.
function effectiveBound(kind: Kind, side: "minimum" | "maximum"): Bound | undefined {
  const bound = boundOf(kind.parts, side);
  if (!bound || kind.type !== "integer") return bound;
  if (Math.abs(bound.value) >= Number.MAX_SAFE_INTEGER) return undefined;
  const above = bound.exclusive ? Math.floor(bound.value) + 1 : Math.ceil(bound.value);
  const below = bound.exclusive ? Math.ceil(bound.value) - 1 : Math.floor(bound.value);
  return { value: side === "minimum" ? above : below, exclusive: false };
}

function matches(pattern: string, text: string): boolean {
  try {
    return new RegExp(pattern, "u").test(text);
  } catch {
    return true;
  }
}

function written(parts: readonly Cursor[], keyword: string): string | undefined {
  const places = parts.filter((part) => part.has(keyword)).map((part) => part.at(keyword));
  // JSON's keys are strings whether or not a schema says so.
  const texts = places.map((place) => canonical(place, new Set()));
  const meant = texts.filter((text) => keyword !== "propertyNames" || text !== '{type:"string"}');
  return [...new Set(meant)].sort().join(" and ") || undefined;
}

/** A value as text, with its keys sorted, and what it refers to written out once. */
function canonical(place: Cursor, seen: Set<Cursor>): string {
  const { value } = place;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  if (seen.has(place)) return "…";
  seen.add(place);
  const target = referenced(place);
  const keys = Object.keys(value).filter(
    (key) => key !== "description" || isRecord(place.get(key)),
  );
  const texts = (Array.isArray(value) ? keys : keys.sort()).map((key) =>
    key === "$ref" && target ? canonical(target, seen) : `${key}:${canonical(place.at(key), seen)}`,
  );
  return `{${texts.join()}}`;
}
