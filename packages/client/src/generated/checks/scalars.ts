import {
  type FileConstraints,
  fileCheck,
  isBlob,
  ProblemTree,
  ROUNDED,
  unmet,
} from "@endpoints-ts/schema/internal";
import { type Check, mismatch, type Rule, typed } from "./check.js";

export function ruled<Value>(value: Value, rule: Rule<Value> | undefined): unknown {
  const expected = rule?.(value);
  return expected ? unmet(expected, value) : value;
}

export function text(expected: string, rule: Rule<string> | undefined): Check {
  const isString = (value: unknown): boolean => typeof value === "string";
  return typed(expected, isString, (value: string) => ruled(value, rule));
}

/** A string. */
export function string(rule?: Rule<string>): Check {
  return text("a string", rule);
}

/** A finite number. */
export function number(rule?: Rule<number>): Check {
  return typed("a number", Number.isFinite, (value: number) => ruled(value, rule));
}

/** An integer that JavaScript holds exactly. */
export function int(rule?: Rule<number>): Check {
  return typed("an integer", Number.isInteger, (value: number) =>
    Number.isSafeInteger(value)
      ? ruled(value, rule)
      : new ProblemTree("constraint", (show) => `${ROUNDED} ${show(value)}`),
  );
}

/** `true` or `false`. */
export function boolean(): Check {
  const isBoolean = (value: unknown): boolean => typeof value === "boolean";
  return typed("a boolean", isBoolean, (value) => value);
}

/** One of these values. With none, no value at all. */
export function literal(...values: (string | number | boolean | null)[]): Check {
  const check: Check = {
    expected: () => values.map((value) => JSON.stringify(value)),
    take: (value) => (values.some((allowed) => allowed === value) ? value : mismatch(check, value)),
    isTag: values.length === 1 && values[0] !== null,
  };
  return check;
}

/** A file of an upload. */
export function file(constraints: FileConstraints = {}): Check {
  const rule = fileCheck(constraints);
  return typed("a file", isBlob, (value: Blob) => ruled(value, rule));
}
