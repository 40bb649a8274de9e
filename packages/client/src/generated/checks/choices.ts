import {
  ACCEPTED,
  allOf,
  below,
  isObject,
  mergeResults,
  rankOf,
  readField,
} from "@endpoints-ts/schema/internal";
import { type Check, isRefused, mismatch, takePart, typed } from "./check.js";
import { literal } from "./scalars.js";

const expectedOfAll = (members: readonly Check[]) => (): string[] =>
  members.flatMap((member) => member.expected());

/** A value that may be `null`. */
export function nullable(inner: Check): Check {
  const check: Check = {
    expected: () => [...inner.expected(), "null"],
    take(value, run, depth) {
      if (value === null) return value;
      const result = takePart(inner, value, run, depth);
      return rankOf(result) ? result : mismatch(check, value);
    },
  };
  return check;
}

/** Of the members that accept a value, the first that keeps most of it. */
export function union(...members: Check[]): Check {
  const check: Check = {
    expected: expectedOfAll(members),
    take(value, run, depth) {
      const before = run.kept;
      let best = { result: undefined as unknown, rank: 0, kept: 0 };
      for (const member of members) {
        if (typeof value === "object") run.outcomes ??= new Map();
        run.kept = 0;
        const result = takePart(member, value, run, depth);
        const rank = rankOf(result);
        if (rank > best.rank || (rank && rank === best.rank && run.kept > best.kept)) {
          best = { result, rank, kept: run.kept };
        }
        if (rank === ACCEPTED && typeof value !== "object") break;
      }
      run.kept = before + best.kept;
      return best.rank ? best.result : mismatch(check, value);
    },
  };
  return check;
}

/** Objects that are told apart by the field `tag`. Each variant is a value of it, and a check. */
export function taggedUnion(
  tag: string,
  ...variants: (readonly [value: string | number | boolean, check: Check])[]
): Check {
  const byTag = new Map<unknown, Check>(variants);
  const tags = literal(...variants.map(([value]) => value));
  return typed("an object", isObject, (value: Record<string, unknown>, run, depth) => {
    const given = readField(value, tag);
    const variant = byTag.get(given);
    return variant ? takePart(variant, value, run, depth) : below([tag], mismatch(tags, given));
  });
}

/** A value that fits every member. What any of them keeps is kept. */
export function intersection(...members: Check[]): Check {
  return {
    expected: expectedOfAll(members),
    take(value, run, depth) {
      run.outcomes ??= new Map();
      const results = members.map((member) => takePart(member, value, run, depth));
      const refusals = results.filter(isRefused);
      // Every member would say the same of a value of the wrong type.
      if (refusals.length) return refusals.find((tree) => !rankOf(tree)) ?? allOf(refusals);
      return results.reduce((merged, next) => mergeResults(merged, next, value));
    },
  };
}
