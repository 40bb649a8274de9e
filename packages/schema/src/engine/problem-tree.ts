import { childrenOf } from "../shape/inspect.js";
import type { Shape } from "../shape/shape.js";
import { acrossCopies } from "./copies.js";
import { type EngineLimits, Invalid, type Problem } from "./engine.js";
import { echo, limitQuoting } from "./text.js";

/** A subtree below a key or a path, or at the same place when there is neither. */
export type Branch = readonly [key: string | number | Problem["path"] | undefined, ProblemTree];

/** Words a problem. `show` renders a value, of which at most `limit` characters may be repeated. */
type Wording = (show: (value: unknown) => string, limit: number) => string;

/**
 * Problems on their way up a walk. Paths are relative and messages are not worded yet, so a union
 * can try a member, remember the outcome or throw it away at little cost.
 */
class Tree {
  /** How many problems the tree holds. */
  declare readonly count: number;
  declare readonly code: string;
  declare readonly detail: Wording | readonly Branch[];
  /** No value in this tree is echoed if this shape holds a secret. */
  declare readonly scope: Shape | undefined;

  constructor(code: string, detail: Wording | readonly Branch[], scope?: Shape) {
    this.code = code;
    this.detail = detail;
    this.scope = scope;
    this.count =
      typeof detail === "function" ? 1 : detail.reduce((sum, [, tree]) => sum + tree.count, 0);
  }
}

export type ProblemTree = Tree;
export const ProblemTree: typeof Tree = /* @__PURE__ */ acrossCopies("tree 1", Tree);

/** The value is not of the shape's type. */
export function mismatch(shape: Shape, value: unknown): ProblemTree {
  return new ProblemTree(
    value === undefined ? "missing" : "type",
    (show) => `expected ${expectedOf(shape)}, got ${show(value)}`,
    shape,
  );
}

/** The value is not what the phrase describes. */
export function unmet(
  expected: string,
  value: unknown,
  code: string = value === "" ? "empty" : "constraint",
): ProblemTree {
  return new ProblemTree(
    value === undefined ? "missing" : code,
    (show) => `expected ${expected}, got ${show(value)}`,
  );
}

/** A message that a user or another library wrote about a value, and that may quote it. */
export function refused(message: string, value: unknown, code = "invalid"): ProblemTree {
  return new ProblemTree(code, (_, limit) => limitQuoting(message, value, limit));
}

/** Puts problems at the end of a path. */
export function below(path: Problem["path"], tree: ProblemTree): ProblemTree {
  return path.length ? new ProblemTree("nested", [[path, tree]]) : tree;
}

/** Several problems of one value. */
export function allOf(trees: readonly ProblemTree[]): ProblemTree {
  return new ProblemTree(
    (trees.length === 1 && trees[0]?.code) || "nested",
    trees.map((tree) => [undefined, tree]),
  );
}

/** Passes a result on, noting of problems that they may concern a secret of `shape`. */
export function scoped(shape: Shape, result: unknown): unknown {
  return result instanceof ProblemTree
    ? new ProblemTree(result.code, [[undefined, result]], shape)
    : result;
}

/** Words the problems, stopping one past the limit. */
export function report(
  root: ProblemTree,
  limits: EngineLimits,
  holdsSecret: (scope: Shape) => boolean,
): Invalid {
  const problems: Problem[] = [];
  const visit = (
    { code, detail, scope }: ProblemTree,
    path: Problem["path"],
    isInSecret: boolean,
  ): void => {
    if (problems.length > limits.messages) return;
    const isSecret = isInSecret || (!!scope && holdsSecret(scope));
    const limit = isSecret ? 0 : limits.echo;
    if (typeof detail === "function") {
      const show = (value: unknown): string =>
        isSecret && value != null ? "a hidden value" : echo(value, limit);
      problems.push({ path, code, message: detail(show, limit) });
    } else {
      // The key of a record's entry is data, not a name from the schema.
      const here = !limit && code === "entry" ? [...path.slice(0, -1), "*"] : path;
      for (const [key, tree] of detail) visit(tree, here.concat(key ?? []), isSecret);
    }
  };
  visit(root, [], false);
  return new Invalid(problems);
}

function expectedOf(shape: Shape): string {
  const all = [...new Set(phrasesOf(shape))];
  const last = all.length > 12 ? `${all.splice(11).length} more` : (all.pop() ?? "nothing");
  return all.length ? `${all.join(", ")} or ${last}` : last;
}

function phrasesOf(shape: Shape): string[] {
  switch (shape.kind) {
    case "any":
      return ["a JSON value"];
    case "null":
      return ["null"];
    case "string":
      return [shape.expected ?? "a string"];
    case "number":
      return [shape.integer ? "an integer" : "a number"];
    case "enum":
      return shape.values.map((value) => JSON.stringify(value));
    case "boolean":
    case "file":
      return [`a ${shape.kind}`];
    case "array":
    case "tuple":
      return ["an array"];
    case "object":
      return ["an object"];
    default:
      return shape.kind === "custom" && !shape.wire
        ? [shape.label]
        : childrenOf(shape).flatMap(phrasesOf);
  }
}
