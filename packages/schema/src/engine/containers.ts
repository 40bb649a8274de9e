import type { ArrayShape, ObjectShape, Shape, TupleShape } from "../shape/shape.js";
import { extras } from "./extras.js";
import { type Branch, mismatch, ProblemTree, unmet } from "./problem-tree.js";
import { hasTag } from "./realms.js";
import {
  descend,
  type Fields,
  isObject,
  isRecord,
  type Run,
  readField,
  startRun,
  writeField,
} from "./run.js";
import { walk } from "./walk.js";

/** Any JSON value. */
export const anyJson: Shape = { kind: "any" };
/** Any JSON array. */
export const anyArray: Shape = { kind: "array", item: anyJson };
/** Any JSON object. */
export const anyObject: Shape = {
  kind: "object",
  fields: [],
  rest: { key: { kind: "string" }, value: anyJson },
};

/** Counts the parts of an undescribed value in a decoding run, and ends it if they are too deep. */
export function measure(value: unknown, run: Run, depth: number): void {
  if (typeof value !== "object" || value === null) return;
  const inside = descend(run, depth);
  for (const part of Object.values(value)) {
    run.kept++;
    if (run.outcomes) walk(anyJson, part, run, inside);
    else measure(part, run, inside);
  }
}

/** Copies an undescribed value, refusing what `JSON.stringify` would lose or turn into null. */
export function walkAny(value: unknown, run: Run, depth: number): unknown {
  const json = isObject(value) && typeof value.toJSON === "function" ? value.toJSON() : value;
  if (Array.isArray(json)) return walk(anyArray, json, run, depth);
  if (isRecord(json)) return walk(anyObject, json, run, depth);
  const fits =
    json == null
      ? !hasTag(value, "Date")
      : typeof json === "string" || typeof json === "boolean" || Number.isFinite(json);
  return fits ? json : mismatch(anyJson, value);
}

/** Where absence is impossible or means something else, a value that encodes as absent may be null. */
export function inPlace(shape: Shape, value: unknown, result: unknown, run: Run): unknown {
  if (result !== undefined || run.mode === "decode" || run.mode === "guard") return result;
  const nothing = value === undefined ? value : walk(shape, null, startRun("prune", run.limits), 0);
  return nothing === null ? null : mismatch(shape, undefined);
}

/** Walks an array or a tuple. */
export function walkItems(
  shape: ArrayShape | TupleShape,
  value: unknown,
  run: Run,
  depth: number,
): unknown {
  if (!Array.isArray(value)) return mismatch(shape, value);
  const inside = descend(run, depth);
  const isTuple = shape.kind === "tuple";
  const length = Math.max(
    isTuple ? shape.items.length : 0,
    isTuple && !shape.rest ? 0 : value.length,
  );
  const results: unknown[] = [];
  const branches: Branch[] = [];
  let count = 0;
  for (let index = 0; index < length && count <= run.limits.messages; index++) {
    // Only a tuple with a rest has more places than items.
    const item = isTuple ? ((shape.items[index] ?? shape.rest) as Shape) : shape.item;
    let result = walk(item, value[index], run, inside);
    const trailing = isTuple && result === undefined && run.mode !== "decode";
    if (trailing && value.slice(index, length).every((later) => later === undefined)) continue;
    result = inPlace(item, value[index], result, run);
    if (result instanceof ProblemTree) {
      branches.push([index, result]);
      count += result.count;
    } else run.kept++;
    results.push(result);
  }
  let expected: string | undefined;
  if (isTuple) {
    if (!shape.open && value.length > length) expected = `an array of ${length}`;
  } else if (shape.check) {
    expected = extras.checkArray(
      shape,
      run.outbound && !count ? results : value,
      !count,
      run,
      depth,
    );
  }
  if (expected) branches.unshift([undefined, unmet(expected, value)]);
  return branches.length ? new ProblemTree("nested", branches) : results;
}

/** Walks an object, keeping only the fields that are described. */
export function walkObject(shape: ObjectShape, value: unknown, run: Run, depth: number): unknown {
  const { fields, rest } = shape;
  if (!isObject(value) || (rest && !isRecord(value))) return mismatch(shape, value);
  const inside = descend(run, depth);
  const results: Fields = {};
  const branches: Branch[] = [];
  let count = 0;
  let code = "nested";
  const fail = (name: string, tree: ProblemTree): void => {
    branches.push([name, tree]);
    count += tree.count;
  };
  for (const { name, shape: field, alwaysKeyed } of fields) {
    if (count > run.limits.messages) break;
    const given = readField(value, name);
    const result = walk(field, given, run, inside);
    if (result instanceof ProblemTree) {
      fail(name, result);
      // A wrong literal says that another member of a union was meant.
      if (field.kind === "enum" && field.values.length === 1) code = "variant";
    } else if (result !== undefined || (alwaysKeyed && run.mode === "decode")) {
      writeField(results, name, result);
      if (given !== undefined) run.kept++;
    }
  }
  if (rest) {
    for (const name of Object.keys(value)) {
      if (count > run.limits.messages) break;
      const given = value[name];
      if (given === undefined || fields.some((field) => field.name === name)) continue;
      const key = walk(rest.key, name, run, inside);
      if (key instanceof ProblemTree) {
        if (!rest.dropsOtherKeys)
          fail(name, new ProblemTree("entry", [[undefined, key]], rest.key));
        continue;
      }
      const result = inPlace(rest.value, given, walk(rest.value, given, run, inside), run);
      if (result instanceof ProblemTree)
        fail(name, new ProblemTree("entry", [[undefined, result]]));
      else {
        writeField(results, String(key), result);
        run.kept++;
      }
    }
  }
  return count ? new ProblemTree(code, branches) : results;
}
