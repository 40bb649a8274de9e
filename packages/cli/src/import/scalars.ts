import * as s from "@endpoints-ts/schema";
import type { Cursor } from "../document/cursor.js";
import {
  allowsType,
  boundOf,
  isBinary,
  type JsonType,
  limitOf,
  typeOfValue,
} from "../document/keywords.js";
import { type Constraints, type Type, unionOf } from "./types.js";
import { warnOfFormat } from "./unchecked.js";
import { formatCodec } from "./values.js";
import type { Warn } from "./warnings.js";

export function stringType(parts: readonly Cursor[], warn: Warn): Type {
  const pattern = single(parts, "pattern", warn);
  const isValid =
    pattern === undefined || builds(() => s.string({ pattern: String(pattern.value) }));
  if (!isValid) warn(pattern, "JavaScript cannot read this pattern, so it is not checked");
  const isBase64 = parts.some((part) => part.text("contentEncoding") === "base64");
  const format = parts.some(isBinary) ? "binary" : isBase64 ? "byte" : formatOf(parts);
  const constraints = {
    format,
    minLength: countOf(parts, "minLength"),
    maxLength: countOf(parts, "maxLength"),
    pattern: isValid && pattern ? String(pattern.value) : undefined,
  };
  const met = satisfiable(constraints, s.string, parts, warn);
  warnOfFormat(parts, formatCodec(met) && format, warn);
  return { kind: "string", constraints: met };
}

export function numberType(kind: "number" | "integer", parts: readonly Cursor[], warn: Warn): Type {
  // Integers are checked to be exact anyway, so the limits of int64 add nothing.
  const [low, high] = [boundOf(parts, "minimum"), boundOf(parts, "maximum")].map((bound) =>
    kind === "integer" && Math.abs(bound?.value ?? 0) >= Number.MAX_SAFE_INTEGER
      ? undefined
      : bound,
  );
  single(parts, "multipleOf", warn);
  warnOfFormat(parts, kind === "integer" && "int64", warn);
  const step = limitOf(parts, "multipleOf");
  const constraints = {
    format: formatOf(parts),
    [low?.exclusive ? "exclusiveMinimum" : "minimum"]: low?.value,
    [high?.exclusive ? "exclusiveMaximum" : "maximum"]: high?.value,
    multipleOf: step !== undefined && step > 0 ? step : undefined,
  };
  return { kind, constraints: satisfiable(constraints, s.number, parts, warn) };
}

/** The listed values but null, or nothing if they cannot be an enum. */
export function enumType(
  listed: readonly unknown[],
  types: JsonType[] | undefined,
): Type | undefined {
  const given = listed.filter((value) => value !== null);
  const values = given.filter(
    (value): value is string | number | boolean =>
      typeof value !== "object" && (!types || allowsType(types, typeOfValue(value))),
  );
  return values.length < given.length || listed.length === 0
    ? undefined
    : unionOf([{ kind: "enum", values }]);
}

/** A limit on a length. Generators write the largest integer that they have for "none". */
export function countOf(parts: readonly Cursor[], keyword: string): number | undefined {
  const limit = limitOf(parts, keyword);
  return Number.isSafeInteger(limit) && Number(limit) >= 0 ? limit : undefined;
}

const formatOf = (parts: readonly Cursor[]): string | undefined =>
  parts.map((part) => part.text("format")).findLast((format) => format !== undefined);

/** The place of a keyword of which a codec takes one. */
function single(parts: readonly Cursor[], keyword: string, warn: Warn): Cursor | undefined {
  const places = parts.filter((part) => part.has(keyword)).map((part) => part.at(keyword));
  if (new Set(places.map(({ value }) => value)).size > 1) {
    for (const place of places)
      warn(place, `several ${keyword}s apply at once, and one is checked`);
  }
  return places.at(-1);
}

/** The constraints, unless they contradict each other, which no codec takes. */
export function satisfiable(
  constraints: Constraints,
  make: (given: Constraints) => unknown,
  parts: readonly Cursor[],
  warn: Warn,
): Constraints {
  if (builds(() => make(constraints))) return constraints;
  for (const part of parts) warn(part, "no value meets these limits, so they are not checked");
  return { format: constraints.format };
}

function builds(make: () => unknown): boolean {
  try {
    make();
    return true;
  } catch {
    return false;
  }
}
