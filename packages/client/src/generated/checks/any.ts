import { isDate, isObject, isRecord } from "@endpoints-ts/schema/internal";
import { type Check, mismatch } from "./check.js";
import { array, object, rest } from "./containers.js";

function countParts(value: unknown): number {
  if (typeof value !== "object" || value === null) return 0;
  return Object.values(value).reduce<number>((sum, part) => sum + 1 + countParts(part), 0);
}

/** Any JSON value. A sender is refused what `JSON.stringify` would lose or turn into null. */
export function unknown(): Check {
  const check: Check = {
    expected: () => ["a JSON value"],
    take(value, run, depth) {
      if (!run.outbound) {
        // Only a union asks how much was kept. The parser has bounded the depth.
        if (run.outcomes) run.kept += countParts(value);
        return run.round?.(value, true) ?? value;
      }
      const json = isObject(value) && typeof value.toJSON === "function" ? value.toJSON() : value;
      if (Array.isArray(json)) return anyArray.take(json, run, depth);
      if (isRecord(json)) return anyObject.take(json, run, depth);
      const isScalar = /string|boolean/.test(typeof json) || Number.isFinite(json);
      return isScalar || (json == null && !isDate(value)) ? json : mismatch(check, value);
    },
  };
  const anyArray = array(check);
  const anyObject = object({}, rest(check));
  return check;
}
