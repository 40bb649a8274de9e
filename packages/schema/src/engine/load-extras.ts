import { someShape } from "../shape/inspect.js";
import type { Outline } from "../shape/outline.js";
import type { ConversionShape } from "../shape/shape.js";
import { anyJson, measure } from "./containers.js";
import { type Extras, extras } from "./extras.js";
import { mismatch, ProblemTree, scoped } from "./problem-tree.js";
import { isBlob } from "./realms.js";
import { type Run, startRun } from "./run.js";
import { checked, isOptional, type walk } from "./walk.js";

function walkConversion(
  shape: ConversionShape,
  value: unknown,
  run: Run,
  depth: number,
  walkInner: typeof walk,
): unknown {
  if (!run.outbound) {
    const result = walkInner(shape.inner, value, run, depth);
    if (result instanceof ProblemTree || run.mode === "prune") return result;
    return scoped(shape, shape.decode(result));
  }
  if (value === undefined && !isOptional(shape.inner)) return mismatch(shape, value);
  const inner = scoped(shape, shape.encode(value));
  if (inner instanceof ProblemTree) return inner;
  const encoding = run.mode === "guard" ? startRun("encode", run.limits) : run;
  return walkInner(shape.inner, inner, encoding, depth);
}

function mayQuote(message: string, value: unknown, limit: number): boolean {
  try {
    const text = (typeof value === "object" ? JSON.stringify(value) : String(value)).toLowerCase();
    const pieces = message.toLowerCase().match(/.{4}/gs) ?? [];
    // Searching a large value once for each piece would cost too much.
    if (text.length <= limit || text.length > 10_000) return text.length > limit;
    return 4 * pieces.filter((piece) => text.includes(piece)).length > limit / 2;
  } catch {
    return true;
  }
}

// `walkInner` is the caller's own `walk`, since the caller may be another installed copy.
const all: Extras = {
  walk(shape, value, run, depth, walkInner) {
    const { mode, limits } = run;
    switch (shape.kind) {
      case "conversion":
        return walkConversion(shape, value, run, depth, walkInner);
      case "file":
        if (!isBlob(value)) return mismatch(shape, value);
        return mode === "serialize" ? mismatch(anyJson, value) : checked(value, shape.check(value));
      case "optional":
        if (mode === "guard") return mismatch(shape, value);
        if (mode !== "decode") return undefined;
        return walkInner(shape.inner, shape.default?.(), startRun(mode, limits), 0);
    }
  },
  mayQuote,
  outline(root, visited) {
    let style: Outline["style"];
    let maxBytes: number | undefined;
    for (const shape of visited) {
      if (shape.kind === "annotated") style ??= shape.style;
      if (shape.kind === "file") maxBytes = shape.maxBytes;
    }
    let reread: Outline["reread"];
    someShape(root, (shape) => {
      if (shape.kind === "number" && shape.reread)
        reread = (text, json) => shape.reread?.(text, json, root);
    });
    return { style, maxBytes, reread };
  },
  checkArray(shape, json, fits, run, depth) {
    // Where an item is refused only the length is checked, so no two items may look the same.
    if (!fits) return shape.check?.(json.map((_, index) => index));
    // `uniqueItems` compares undescribed fields too, so their depth is checked first.
    if (shape.constraints?.uniqueItems) measure(json, startRun("decode", run.limits), depth);
    return shape.check?.(json);
  },
};

/** Lets the engine walk the shapes that only our own codecs and other libraries' schemas have. */
export function loadExtras(): void {
  Object.assign(extras, all);
}
