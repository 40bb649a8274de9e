import type { Operation } from "../document/operations.js";
import { groupedBy } from "../text.js";
import { camelCase } from "./names.js";

/** The key of an operation in its group: its `operationId`, or else its method and path. */
export function longKey({ at, method, path }: Operation): string {
  const fromPath = `${method.toLowerCase()} ${path.replaceAll("{", " by ")}`;
  return camelCase(at.text("operationId") ?? "") || camelCase(fromPath);
}

/** Keys that do not repeat their group. Operations that would then share one keep their long keys. */
export function shortKeys(operations: readonly Operation[]): Map<Operation, string> {
  const keys = new Map<Operation, string>();
  for (const group of groupedBy(operations, groupOf).values()) {
    const long = new Set(group.map(longKey));
    for (const [short, claimants] of groupedBy(group, shortKey)) {
      const isFree = claimants.length === 1 && !long.has(short) && !reservedKeys.includes(short);
      for (const operation of claimants) keys.set(operation, isFree ? short : longKey(operation));
    }
  }
  return keys;
}

/** A client with a `then` would be taken for a promise, and the others are every object's own. */
export const reservedKeys: readonly string[] = [
  "then",
  "constructor",
  "toString",
  "valueOf",
  "kind",
];

const groupOf = ({ at }: Operation): string => camelCase(at.texts("tags")[0] ?? "");

const wordsOf = (name: string): string[] => name.split(/(?<=[^\p{Lu}])(?=\p{Lu})/u);

const stemOf = (text: string): string => text.toLowerCase().replace(/(ies|y|e?s|e)$/, "");

/** In the group `pets`, both `pets/find-by-tag` and `findPetsByTag` are `findByTag`. */
function shortKey(operation: Operation): string {
  const key = functionName(operation) ?? longKey(operation);
  const [own, group] = [wordsOf(key), wordsOf(groupOf(operation))];
  const standsAt = (start: number): boolean =>
    stemOf(own.slice(start, start + group.length).join("")) === stemOf(group.join(""));
  const start = groupOf(operation) ? [0, 1].find(standsAt) : undefined;
  const short = start === undefined ? key : camelCase(own.toSpliced(start, group.length).join(" "));
  return /^\p{L}/u.test(short) ? short : key;
}

/** FastAPI's ids are a function's name, the path and the method: `read_item_items__id__get`. */
function functionName({ at, method, path }: Operation): string | undefined {
  const id = at.text("operationId") ?? "";
  const suffix = `${path.replace(/\W/g, "_")}_${method.toLowerCase()}`;
  return (id.endsWith(suffix) && camelCase(id.slice(0, -suffix.length))) || undefined;
}
