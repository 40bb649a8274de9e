import {
  type ConversionShape,
  type CustomShape,
  detailedWireOf,
  isOptional,
  type RefinementShape,
  type Shape,
} from "@endpoints-ts/schema/shape";

/** A shape whose outer layer holds none of a user's functions. A conversion is one of ours. */
export type Portable = Exclude<Shape, RefinementShape | CustomShape>;

/** A shape without its outer layers of logic, and what a warning should say of those. */
interface Stripped {
  readonly shape: Portable;
  readonly losses: readonly string[];
}

const ANY: Portable = { kind: "any" };

const stripped = new WeakMap<Shape, Stripped>();

function without(loss: string | undefined, inner: Shape): Stripped {
  const { shape, losses } = strip(inner);
  return { shape, losses: loss ? [loss, ...losses] : losses };
}

/** Whether a function gives back a sample text as it is. */
export function keepsText(decode: (text: string) => unknown): boolean {
  const sample = " <a>%41 É ";
  try {
    return decode(sample) === sample;
  } catch {
    return false;
  }
}

function stripCustom(custom: CustomShape): Stripped {
  const { label } = custom;
  const wire = detailedWireOf(custom);
  if (!wire) return without(`${label} has no known wire type, so it appears as unknown`, ANY);
  // A Standard Schema is read part by part, and each part tells of its own logic.
  if ("walk" in custom) {
    const isRead = !("schema" in custom) || /^(zod|valibot) /.test(label);
    return without(isRead ? undefined : `only the JSON Schema of this ${label} is copied`, wire);
  }
  const inner: Shape =
    isOptional(custom) && !isOptional(wire) ? { kind: "optional", inner: wire } : wire;
  return without(`the codec ${label} appears as its wire type`, inner);
}

const UNSTATED = {
  check: "a refinement is left to the server",
  transform: "a transform appears as its wire type",
};

function takesAbsence({ predicate }: RefinementShape): boolean {
  try {
    return predicate(undefined);
  } catch {
    return true;
  }
}

function stripRefinement(refinement: RefinementShape): Stripped {
  const { unstated, expected, inner } = refinement;
  if (!unstated) return without(`the refinement to ${expected} is left to the server`, inner);
  // Limits that follow a step such as `trim` do not hold for what travels.
  const isChanged = unstated.includes("transform") && inner.kind === "string";
  const isRequired = inner.kind === "optional" && !takesAbsence(refinement);
  const { shape, losses } = strip(
    isChanged ? { kind: "string" } : isRequired ? inner.inner : inner,
  );
  return { shape, losses: [...unstated.map((kind) => UNSTATED[kind]), ...losses] };
}

function stripOnce(shape: Shape): Stripped {
  if (shape.kind === "custom") return stripCustom(shape);
  if (shape.kind === "refinement") return stripRefinement(shape);
  // Only `xmap` and `xmapPartial` say whether they are opaque.
  if (shape.kind === "conversion" && shape.opaque !== undefined) {
    const { inner } = shape;
    // `location()` only escapes what a server sends.
    const isUrl = inner.kind === "string" && inner.constraints?.format === "uri-reference";
    // A cursor is a token to all but its server.
    const isLossless = shape.holds || (isUrl && keepsText(shape.decode));
    return without(isLossless ? undefined : "an xmap appears as its wire type", inner);
  }
  return { shape, losses: [] };
}

/** The same shape always gives the same result, so identity still tells what is shared. */
export function strip(shape: Shape): Stripped {
  const result = stripped.get(shape) ?? stripOnce(shape);
  stripped.set(shape, result);
  return result;
}

export const portable = (shape: Shape): Portable => strip(shape).shape;

/** A shape without its documentation. It stops at recursion. */
export function coreOf(shape: Shape): Portable {
  const own = portable(shape);
  return own.kind === "annotated" ? coreOf(own.inner) : own;
}

/** The conversions that the library brings: the function that checks each, and its type. */
const SCALAR_CONVERSIONS: Readonly<Record<string, { check: string; type: string }>> = {
  "date-time": { check: "dateTime", type: "Date" },
  bigint: { check: "bigint", type: "bigint" },
  int64: { check: "int64", type: "bigint" },
  byte: { check: "base64", type: "Uint8Array" },
};

/** Which of the library's conversions this is. A scalar has a `type`, and no check inside it. */
export function conversionOf(shape: ConversionShape): { check: string; type?: string } {
  const inner = coreOf(shape.inner);
  if (inner.kind === "optional") return { check: "option" };
  if (inner.kind === "object") return { check: "map" };
  if (inner.kind === "array") return { check: shape.decode([]) instanceof Map ? "entries" : "set" };
  const format =
    inner.kind === "string" || inner.kind === "number" ? inner.constraints?.format : undefined;
  const known = SCALAR_CONVERSIONS[format ?? ""];
  if (!known) throw new TypeError(`No check function converts a ${format ?? inner.kind}`);
  return known;
}
