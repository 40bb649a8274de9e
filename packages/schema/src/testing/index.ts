import fc from "fast-check";
import type * as t from "io-ts";
import { isRecord } from "../engine/run.js";
import { encodeJson } from "../shape/json.js";
import { type SampleOptions, samples } from "./samples.js";

export { type Sample, type SampleOptions, samples } from "./samples.js";

/** A codec with one of its values, that value as JSON, and both again with one change made. */
export interface Case {
  readonly codec: t.Mixed;
  readonly value: unknown;
  readonly json: unknown;
  /** Most often invalid, but not always. */
  readonly damagedJson: unknown;
  readonly damagedValue: unknown;
}

const junk = [null, true, 0, 1, 1.5, -3, 9, "", "x", "abcd", "2031-02-30", [], [1], {}, { a: 1 }];
const unsendable = [Number.NaN, Infinity, 5n, new Date(Number.NaN), new Map(), () => 1, undefined];

/** Random cases for property tests. */
export function cases(options: SampleOptions = {}): fc.Arbitrary<Case> {
  return samples(options).chain(({ codec, values }) =>
    fc.tuple(values, fc.array(fc.nat(), { minLength: 12, maxLength: 12 })).map(([value, dice]) => {
      const encoded = encodeJson(codec, value);
      if (encoded._tag === "Left")
        throw new Error(`${codec.name} refused its own value: ${JSON.stringify(encoded.left)}`);
      const json = encoded.right;
      const damagedValue = damage(value, dice, [...junk, ...unsendable]);
      return { codec, value, json, damagedJson: damage(json, dice, junk), damagedValue };
    }),
  );
}

/** Replaces, removes or adds one part of a value, where the dice say. */
export function damage(
  value: unknown,
  [action = 0, pick = 0, ...dice]: number[],
  spare: unknown[],
): unknown {
  const replacement = spare[pick % spare.length];
  const isList = Array.isArray(value);
  if (!isList && !isRecord(value)) return replacement;
  const entries: [string, unknown][] = Object.entries(value);
  const chosen = pick % entries.length;
  const entry = entries[chosen];
  if (action % 8 === 1) return replacement;
  if (action % 8 === 2 || !entry) entries.push(["extra", entry?.[1] ?? replacement]);
  else if (action % 8 === 3) entries.splice(chosen, 1);
  else entry[1] = damage(entry[1], dice, spare);
  return isList ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}
export { damaged, type ZodCase, zodCases } from "./zod-cases.js";
