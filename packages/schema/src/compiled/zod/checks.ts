import { definitionOf, type Source } from "../../standard/definition.js";
import type { Site } from "../emit.js";

/** One of zod's checks. Each field of `def` is present only for the checks that have it. */
interface Check {
  readonly def: {
    readonly check: string;
    readonly format?: string;
    readonly pattern?: RegExp;
    readonly fn?: unknown;
    readonly minimum?: number;
    readonly maximum?: number;
    readonly value?: unknown;
    readonly inclusive?: boolean;
    readonly when?: (payload: Payload) => boolean;
  };
  check(payload: Payload): unknown;
}

interface Payload {
  value: unknown;
  readonly issues: unknown[];
}

/** A schema's checks in the order that zod runs them. A format such as `z.email()` is its own first. */
export function checksOf(source: Source): Check[] {
  const { check, checks = [] } = definitionOf(source);
  // A check has other internals than a schema.
  return [...(check ? [source] : []), ...checks].map(({ _zod }) => _zod as unknown as Check);
}

/** The formats that zod judges by their pattern alone. */
const BY_PATTERN = /^(regex|guid|uuid|email|datetime|date|time|nanoid|cuid2|ulid)$/;

/** Code that is true only if `x` passes a check. Where it is false or absent, zod is asked. */
function surelyPasses({ def }: Check, x: string, { program }: Site): string | undefined {
  const isNumber = typeof def.value === "number";
  switch (def.check) {
    case "min_length":
      // zod counts code points or code units, depending on its version.
      return `${x}.length >= ${2 * Number(def.minimum) - 1}`;
    case "max_length":
      return `${x}.length <= ${Number(def.maximum)}`;
    case "greater_than":
      return isNumber ? `${x} ${def.inclusive ? ">=" : ">"} ${def.value}` : undefined;
    case "less_than":
      return isNumber ? `${x} ${def.inclusive ? "<=" : "<"} ${def.value}` : undefined;
    case "number_format":
      if (def.format === "int32") return `(${x} | 0) === ${x}`;
      return def.format === "safeint" ? `Number.isSafeInteger(${x})` : undefined;
    case "string_format": {
      const { pattern, fn, format } = def;
      const isPlain = pattern && !fn && !pattern.global && !pattern.sticky;
      return isPlain && BY_PATTERN.test(`${format}`)
        ? `${program.constant(pattern)}.test(${x})`
        : undefined;
    }
    default:
      return undefined;
  }
}

/** What `asker` gives for a value that fails. */
const failed: object = {};

/** Thrown for an asynchronous check, which the plain engine then reports. */
export const undecided: object = {};

/** Runs zod's own code for a check. Gives the value, which a check such as `trim` replaces. */
const asker =
  (check: Check) =>
  (value: unknown): unknown => {
    const payload: Payload = { value, issues: [] };
    if (check.def.when?.(payload) === false) return value;
    const result = check.check(payload);
    if (result instanceof Promise) {
      result.catch(() => {});
      throw undecided;
    }
    return payload.issues.length > 0 ? failed : payload.value;
  };

/** Writes a schema's checks of `x`, and gives the variable that holds what they make of it. */
export function emitChecks(source: Source, x: string, site: Site): string {
  const { program, lines } = site;
  const checks = checksOf(source);
  if (checks.length === 0) return x;
  const value = program.fresh();
  const isScalar = /^(string|number|array)$/.test(`${definitionOf(source).type}`);
  lines.push(`let ${value} = ${x};`);
  for (const check of checks) {
    const sure = (isScalar && surelyPasses(check, value, site)) || "false";
    const ask = `${program.constant(asker(check))}(${value})`;
    lines.push(`if (!(${sure}) && (${value} = ${ask}) === ${program.constant(failed)}) return NO;`);
  }
  return value;
}
