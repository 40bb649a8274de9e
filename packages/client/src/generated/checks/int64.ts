import {
  type Int64Constraints,
  int64Shape,
  isObject,
  rereadExactly,
} from "@endpoints-ts/schema/internal";
import type { NumberShape, Shape } from "@endpoints-ts/schema/shape";
import type { Check, Rule } from "./check.js";
import { converted } from "./formats.js";
import { int, ruled } from "./scalars.js";

/** A bigint that travels as a JSON number. The whole value that holds it needs `exact`. */
export function int64(limits: Int64Constraints = {}): Check {
  const shape = int64Shape(limits);
  // Its inner shape is a number, and comparing a bigint with a number is exact.
  const rule = (shape.inner as NumberShape).check as Rule<number | bigint>;
  const safe = int(rule);
  const take: Check["take"] = (value, run, depth) =>
    typeof value === "bigint" ? ruled(value, rule) : safe.take(value, run, depth);
  return converted({ ...safe, take }, shape);
}

function round(value: unknown, isDeep?: boolean): unknown {
  if (typeof value === "bigint") return Number(value);
  if (!isDeep) return value;
  if (Array.isArray(value)) return value.map((item) => round(item, true));
  if (!isObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, field]) => [name, round(field, true)]),
  );
}

/** A whole value that holds an `int64`. Long integers are read exactly, and other checks round them. */
export function exact(check: Check): Check {
  const members: Shape[] = [{ kind: "number", reread: rereadExactly }];
  const anywhere: Shape = { kind: "union", members };
  members.push({ kind: "object", fields: [], rest: { key: { kind: "string" }, value: anywhere } });
  members.push({ kind: "array", item: anywhere });
  return {
    expected: check.expected,
    take: (value, run, depth) => check.take(value, run.outbound ? run : { ...run, round }, depth),
    outline: { reread: (text, json) => rereadExactly(text, json, anywhere) },
  };
}

/** For the layout of a styled `int64`: restores the digits that reading its text rounded. */
export const reread: NonNullable<NumberShape["reread"]> = rereadExactly;
