import { readPart } from "../../engine/run.js";
import type { ConversionShape } from "../../shape/shape.js";
import { definitionOf, type Source, typeOf } from "../definition.js";

/** What a schema's checks say that JSON Schema can say too. */
export interface Limits {
  /** Bounds on a length or a size. */
  least?: number;
  most?: number;
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  multipleOf: number[];
  patterns: string[];
  format?: string;
  mediaTypes?: string[];
  uniqueItems?: boolean;
}

/** A check in any of the libraries, whose fields are read by name. */
type Check = Readonly<Record<string, unknown>>;

/** JSON Schema's word for the formats that the libraries name otherwise. "" is for none. */
const FORMATS: Readonly<Record<string, string>> = {
  guid: "uuid",
  url: "uri",
  datetime: "date-time",
  iso_timestamp: "date-time",
  iso_date: "date",
  json_string: "json-string",
  // A time of day without an offset is not JSON Schema's "time".
  time: "",
  regex: "",
  starts_with: "",
  ends_with: "",
  includes: "",
  lowercase: "",
  uppercase: "",
};

/** The checks of zod 3 and valibot that are formats. zod 4 says which of its own are. */
const FORMAT_CHECK =
  /^(email|url|uuid|datetime|date|duration|ipv[46]|iso_date|iso_timestamp|base64|ulid|cuid2?)$/;

const NUMBER_RANGES: Readonly<Record<string, readonly [number, number]>> = {
  int32: [-(2 ** 31), 2 ** 31 - 1],
  uint32: [0, 2 ** 32 - 1],
  float32: [-3.4028234663852886e38, 3.4028234663852886e38],
};

const escaped = (text: unknown): string => `${text}`.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

function tighten(
  limits: Limits,
  name: "least" | "most" | `${"m" | "exclusiveM"}${"in" | "ax"}imum`,
  bound: unknown,
): void {
  if (typeof bound !== "number" || !Number.isFinite(bound)) return;
  const tighter = /least|inimum/.test(name) ? Math.max : Math.min;
  limits[name] = tighter(limits[name] ?? bound, bound);
}

function addPattern(limits: Limits, pattern: unknown): void {
  // A pattern has no flags, and without them it would refuse more than the schema does.
  if (pattern instanceof RegExp && !/[ims]/.test(pattern.flags))
    limits.patterns.push(pattern.source);
}

function addFormat(limits: Limits, name: string, check: Check): void {
  const isLax = check.local || check.precision === -1;
  const format = Object.hasOwn(FORMATS, name) ? FORMATS[name] : name;
  if (format && !isLax) limits.format = format;
}

/** zod 4 names a check by `check`, valibot by `type` and zod 3 by `kind`. */
const nameOf = (check: Check): string =>
  `${typeof check.check === "string" ? check.check : (check.type ?? check.kind)}`;

const LOWER = /^(min|greater_than|min_value|gt_value)$/;
const UPPER = /^(max|less_than|max_value|lt_value)$/;

function addCheck(limits: Limits, check: Check, isNumber: boolean): void {
  const name = nameOf(check);
  const given =
    check.requirement ??
    check.value ??
    check.minimum ??
    check.maximum ??
    check.length ??
    check.size;
  const isOpen = check.inclusive === false || /^[gl]t_/.test(name);
  if (LOWER.test(name) && isNumber) tighten(limits, isOpen ? "exclusiveMinimum" : "minimum", given);
  else if (UPPER.test(name) && isNumber)
    tighten(limits, isOpen ? "exclusiveMaximum" : "maximum", given);
  else if (/^(min(_length|_size)?|non_empty)$/.test(name)) tighten(limits, "least", given ?? 1);
  else if (/^max(_length|_size)?$/.test(name)) tighten(limits, "most", given);
  else if (/^(length|size)(_equals)?$/.test(name)) {
    tighten(limits, "least", given);
    tighten(limits, "most", given);
  } else if (/^multiple_?of$/i.test(name)) {
    if (typeof given === "number" && given !== 0) limits.multipleOf.push(Math.abs(given));
  } else if (name === "number_format") {
    const [minimum, maximum] = NUMBER_RANGES[`${check.format}`] ?? [];
    tighten(limits, "minimum", minimum);
    tighten(limits, "maximum", maximum);
  } else if (name === "string_format") {
    addFormat(limits, `${check.format}`, check);
    addPattern(limits, check.pattern);
  } else if (name === "regex") addPattern(limits, check.regex ?? given);
  else if (/^starts_?with$/i.test(name)) limits.patterns.push(`^${escaped(given)}`);
  else if (/^ends_?with$/i.test(name)) limits.patterns.push(`${escaped(given)}$`);
  else if (name === "mime_type") limits.mediaTypes = [check.mime ?? given].flat().map(String);
  else if (FORMAT_CHECK.test(name)) addFormat(limits, name, check);
}

/** Whether a check's whole rule is among the limits. A format without a pattern only documents. */
export function isStated(check: Check, source: Source): boolean {
  const limits: Limits = { multipleOf: [], patterns: [] };
  addCheck(limits, check, typeOf(source) === "number");
  const { format, multipleOf, patterns, ...bounds } = limits;
  const isInteger = /^(safe_?)?int(eger)?$/.test(`${check.format ?? check.type ?? check.kind}`);
  return isInteger || [...multipleOf, ...patterns, ...Object.keys(bounds)].length > 0;
}

/** A schema's checks, as far as they are about its input. */
export function checksOf(source: Source): Check[] {
  const definition = definitionOf(source);
  const steps = (definition.pipe ?? []).flatMap(function flat(step): Source[] {
    return step.pipe ? step.pipe.flatMap(flat) : [step];
  });
  const end = steps.findIndex(({ kind, type }, at) =>
    kind === "schema"
      ? at > 0
      : kind === "transformation" && !/^(trim|brand|flavor|readonly|to_\w+_case)/.test(`${type}`),
  );
  // A format of zod 4, such as `z.email()`, is its own first check.
  const own = typeof definition.check === "string" ? [source] : [];
  const checks = [
    ...own,
    ...(definition.checks ?? []),
    ...steps.slice(1, end < 0 ? undefined : end),
  ];
  return checks.map((check) => ({ ...definitionOf(check) }));
}

/** JSON Schema's keywords, and the fields of zod 3's collections, as checks. */
function keywordChecks(source: Source): Check[] {
  const definition = definitionOf(source);
  const names = {
    minLength: "min_length",
    minItems: "min_length",
    minSize: "min_length",
    maxLength: "max_length",
    maxItems: "max_length",
    maxSize: "max_length",
    exactLength: "length",
    minimum: "min_value",
    maximum: "max_value",
    exclusiveMinimum: "gt_value",
    exclusiveMaximum: "lt_value",
    multipleOf: "multiple_of",
  };
  return Object.entries(names).flatMap(([keyword, type]) => {
    const given = readPart(definition, keyword);
    return given == null ? [] : { type, value: readPart(given, "value") ?? given };
  });
}

export function limitsOf(source: Source): Limits {
  const limits: Limits = { multipleOf: [], patterns: [] };
  const isNumber = /^(number|integer)$/.test(typeOf(source));
  for (const check of [...checksOf(source), ...keywordChecks(source)])
    addCheck(limits, check, isNumber);
  if (typeOf(source) === "template_literal") addPattern(limits, readPart(source._zod, "pattern"));
  if ("~standard" in source) return limits;
  const [pattern, format, uniqueItems] = ["pattern", "format", "uniqueItems"].map((name) =>
    readPart(source, name),
  );
  if (typeof pattern === "string") limits.patterns.push(pattern);
  if (typeof format === "string") limits.format = format;
  if (uniqueItems === true) limits.uniqueItems = true;
  return limits;
}

const BIGINT_RANGES: Readonly<Record<string, ConversionShape["bounds"]>> = {
  int64: { least: -(2n ** 63n), most: 2n ** 63n - 1n },
  uint64: { least: 0n, most: 2n ** 64n - 1n },
};

/** The bounds of a bigint or a Date, which travel as text, so that no document can state them. */
export function boundsOf(source: Source): NonNullable<ConversionShape["bounds"]> {
  const bounds: { least?: bigint; most?: bigint } = {};
  for (const check of checksOf(source)) {
    const name = nameOf(check);
    if (name === "bigint_format") Object.assign(bounds, BIGINT_RANGES[`${check.format}`]);
    const side = LOWER.test(name) ? "least" : UPPER.test(name) && "most";
    const given = check.requirement ?? check.value;
    if (side && Number.isInteger(Number(given)))
      bounds[side] = typeof given === "bigint" ? given : BigInt(Number(given));
  }
  return bounds;
}
