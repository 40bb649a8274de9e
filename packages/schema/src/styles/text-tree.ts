import type { Problem } from "../engine/engine.js";

/** What was sent for a value, before its codec says which texts are numbers and which keys indexes. */
export interface TextTree {
  readonly texts: string[];
  /** What stood under `[key]`. A `Map`, so that no key can reach a prototype. */
  keyed?: Map<string, TextTree>;
  /** What stood under `[]`. */
  appended?: TextTree[];
}

/** Stops the reading or writing of one parameter. It is no `Error`, since unions throw many away. */
export class StyleProblem implements Problem {
  constructor(
    readonly code: string,
    readonly message: string,
    readonly path: Problem["path"] = [],
  ) {}
}

export const hasChildren = ({ keyed, appended }: TextTree): boolean => Boolean(keyed ?? appended);

/** The tree under a key, which is made if it is new. */
export function branch(tree: TextTree, key: string): TextTree {
  if (key === "__proto__") throw new StyleProblem("invalid", 'cannot have the key "__proto__"');
  tree.keyed ??= new Map();
  const child = tree.keyed.get(key) ?? { texts: [] };
  tree.keyed.set(key, child);
  return child;
}

const INDEX = /^(0|[1-9]\d{0,14})$/;

/** Whether every key of a tree, if it has any, is an index. */
export const isIndexed = ({ keyed }: TextTree): boolean =>
  [...(keyed?.keys() ?? [])].every((key) => INDEX.test(key));

/** The items of a list. An index only orders them, so a large one costs no more than a small one. */
export function itemsOf({ texts, keyed, appended = [] }: TextTree): TextTree[] {
  const indexed = [...(keyed ?? [])].sort(([a], [b]) => Number(a) - Number(b));
  return [
    ...texts.map((text) => ({ texts: [text] })),
    ...indexed.map(([, item]) => item),
    ...appended,
  ];
}
