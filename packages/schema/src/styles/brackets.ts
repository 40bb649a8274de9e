import type { EngineLimits } from "../engine/engine.js";
import { entriesOf, isNested } from "./compare.js";
import { takenNames } from "./siblings.js";
import { type Spelling, styleCode, textOf } from "./spelling.js";
import type { Pair, ShapedParameter, ShapeReader, StyleCode } from "./style.js";
import { branch, StyleProblem, type TextTree } from "./text-tree.js";

/** Far more than real filters use, and few enough that trying a union at each level stays cheap. */
const MAX_DEPTH = 32;

/** The keys in `[a][0][]`. */
function keysOf(brackets: string, maxDepth: number): string[] {
  if (brackets === "") return [];
  const keys = brackets.slice(1, -1).split("][", maxDepth + 1);
  if (keys.length > maxDepth) {
    throw new StyleProblem("depth", `expected at most ${maxDepth} levels of brackets, got more`);
  }
  if (!brackets.endsWith("]") || keys.some((key) => /[[\]]/.test(key))) {
    throw new StyleProblem("syntax", "expected brackets in pairs, as in name[key][0]");
  }
  return keys;
}

/** Whether these keys already lead to a value. A list on the way can always take one more. */
function isFilled(tree: TextTree | undefined, [key, ...rest]: readonly string[]): boolean {
  if (!tree || key === undefined || tree.texts.length > 0) return tree !== undefined;
  return key !== "" && isFilled(tree.keyed?.get(key), rest);
}

/** As in Rails, `rows[][a]` goes on filling the last item until it meets a key that the item has. */
function itemFor(list: TextTree, rest: readonly string[]): TextTree {
  list.appended ??= [];
  const last = list.appended.at(-1);
  if (last && !isFilled(last, rest)) return last;
  const item: TextTree = { texts: [] };
  list.appended.push(item);
  return item;
}

function pairsOf(name: string, json: unknown): Pair[] {
  return isNested(json)
    ? entriesOf(json).flatMap(([key, value]) => pairsOf(`${name}[${key}]`, value))
    : [[name, encodeURIComponent(textOf(json))]];
}

function bracketSpelling(parameter: ShapedParameter, limits: EngineLimits): Spelling {
  const { name } = parameter;
  const stem = `${name}[`;
  const isTaken = takenNames(parameter);
  const maxDepth = Math.min(MAX_DEPTH, limits.depth);
  return {
    write: (json) => pairsOf(name, json),
    read(pairs, decode) {
      let root: TextTree | undefined;
      for (const [key, encoded] of pairs) {
        if (key !== name && (!key.startsWith(stem) || isTaken(key))) continue;
        root ??= { texts: [] };
        const keys = keysOf(key.slice(name.length), maxDepth);
        const leaf = keys.reduce(
          (tree, step, at) => (step ? branch(tree, step) : itemFor(tree, keys.slice(at + 1))),
          root,
        );
        leaf.texts.push(decode(encoded));
      }
      return root;
    },
  };
}

const fault = ({ place }: ShapedParameter): string | undefined =>
  place === "query" || place === "body"
    ? undefined
    : "has brackets, which are for a query or a form";

/** `filter[tags][0]=a`, as qs, axios, Rails and Stripe write it. */
export const bracketStyle = (shapeOf: ShapeReader): StyleCode =>
  styleCode({ name: "deepObject", explode: true }, fault, bracketSpelling, shapeOf);
