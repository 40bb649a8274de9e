import {
  type Branch,
  isObject,
  isRecord,
  ProblemTree,
  readField,
  unmet,
  writeField,
} from "@endpoints-ts/schema/internal";
import {
  type Check,
  descend,
  isRefused,
  mismatch,
  type Rule,
  type Run,
  takePart,
  typed,
} from "./check.js";
import { string } from "./scalars.js";

type Fields = Record<string, unknown>;

/** The problems of the parts of one array or object. */
interface Found {
  readonly branches: Branch[];
  count: number;
}

/** Notes a part's result if it is a refusal, and says whether it was one. */
function noted(found: Found, key: Branch[0], result: unknown): boolean {
  if (!isRefused(result)) return false;
  found.branches.push([key, result]);
  found.count += result.count;
  return true;
}

/** Takes a value where absence is impossible or means something else, so a `None` goes as null. */
export function takeInPlace(check: Check, value: unknown, run: Run, depth: number): unknown {
  const result = takePart(check, value, run, depth);
  if (result !== undefined || !run.outbound) return result;
  return value === undefined ? mismatch(check, value) : null;
}

/** Takes the fields of an object that have no check of their own. */
export type Rest = (
  others: [name: string, value: unknown][],
  results: Fields,
  found: Found,
  run: Run,
  depth: number,
) => void;

/** An object. Other fields than these are dropped, unless `rest` takes them. */
export function object(fields: Readonly<Record<string, Check>>, rest?: Rest): Check {
  const checks = Object.entries(fields);
  return typed("an object", rest ? isRecord : isObject, (value: Fields, run, depth) => {
    const inside = descend(run, depth);
    const results: Fields = {};
    const found: Found = { branches: [], count: 0 };
    let code = "nested";
    for (const [name, check] of checks) {
      const given = readField(value, name);
      const result = takePart(check, given, run, inside);
      if (noted(found, name, result)) {
        if (check.isTag) code = "variant";
      } else if (result !== undefined) {
        writeField(results, name, result);
        if (given !== undefined) run.kept++;
      }
    }
    const isOther = ([name]: [string, unknown]): boolean => !Object.hasOwn(fields, name);
    rest?.(Object.entries(value).filter(isOther), results, found, run, inside);
    return found.count ? new ProblemTree(code, found.branches) : results;
  });
}

/** The other fields of an object. One whose name does not fit `key` is refused, or else dropped. */
export function rest(value: Check, key: Check = string(), otherKeys?: "drop"): Rest {
  // A report hides the key of an "entry" where it may be a secret.
  const entry = (tree: ProblemTree): ProblemTree => new ProblemTree("entry", [[undefined, tree]]);
  return (others, results, found, run, depth) => {
    for (const [name, given] of others) {
      if (found.count > run.limits.messages) return;
      if (given === undefined) continue;
      const taken = takePart(key, name, run, depth);
      if (isRefused(taken)) {
        const tree = new ProblemTree("entry", [[undefined, taken]], taken.scope);
        if (!otherKeys) noted(found, name, tree);
        continue;
      }
      const result = takeInPlace(value, given, run, depth);
      if (isRefused(result)) noted(found, name, entry(result));
      else {
        writeField(results, `${taken}`, result);
        run.kept++;
      }
    }
  };
}

/** Takes the first `length` places of an array, then asks what was expected of the whole. */
function takeItems(
  items: readonly unknown[],
  length: number,
  take: (index: number, depth: number) => unknown,
  rule: (results: unknown[], isValid: boolean) => string | undefined,
  run: Run,
  depth: number,
): unknown {
  const inside = descend(run, depth);
  const results: unknown[] = [];
  const found: Found = { branches: [], count: 0 };
  for (let index = 0; index < length && found.count <= run.limits.messages; index++) {
    const result = take(index, inside);
    if (!noted(found, index, result)) run.kept++;
    results.push(result);
  }
  const expected = rule(results, !found.count);
  if (expected) found.branches.unshift([undefined, unmet(expected, items)]);
  return found.branches.length ? new ProblemTree("nested", found.branches) : results;
}

/** An array of like items. */
export function array(item: Check, rule?: Rule<readonly unknown[]>): Check {
  return typed("an array", Array.isArray, (items: unknown[], run, depth) =>
    takeItems(
      items,
      items.length,
      (index, inside) => takeInPlace(item, items[index], run, inside),
      // Items are compared as JSON, which is pointless among invalid ones.
      (results, isValid) =>
        run.instead
          ? undefined
          : rule?.(isValid ? (run.outbound ? results : items) : [...items.keys()]),
      run,
      depth,
    ),
  );
}

/** An array with a check for each place. Further items are refused, dropped or checked. */
export function tuple(places: readonly Check[], further?: Check | "drop"): Check {
  const more = further === "drop" ? undefined : further;
  return typed("an array", Array.isArray, (items: unknown[], run, depth) => {
    // Only a tuple with a check for further items has more places than checks.
    const checkAt = (index: number): Check => (places[index] ?? more) as Check;
    const isLeftOut = (index: number): boolean =>
      items[index] === undefined && checkAt(index).take(undefined, run, depth) === undefined;
    let length = Math.max(places.length, more ? items.length : 0);
    while (run.outbound && length > 0 && isLeftOut(length - 1)) length--;
    const isTooLong = !further && items.length > places.length;
    return takeItems(
      items,
      length,
      (index, inside) => takeInPlace(checkAt(index), items[index], run, inside),
      () => (isTooLong ? `an array of ${places.length}` : undefined),
      run,
      depth,
    );
  });
}
