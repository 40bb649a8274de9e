import { childrenOf, holdsSecret } from "../shape/inspect.js";
import type { Shape } from "../shape/shape.js";
import { type EngineLimits, Invalid, type Problem } from "./engine.js";
import { echo } from "./text.js";

/** A fault below a key, or at the same place when there is no key. */
export type Part = readonly [key: string | number | undefined, fault: ProblemTree];

/** Words a fault. `show` renders a value, and `hidden` says that the value is secret. */
type Wording = (show: (value: unknown) => string, hidden: boolean) => string;

/**
 * A refusal on its way up. Faults form a tree with relative paths and unworded messages, so a
 * union can try a branch, remember the outcome or throw it away at little cost.
 */
export class ProblemTree {
  /** How many problems the tree holds. */
  readonly count: number;

  constructor(
    readonly code: string,
    readonly detail: Wording | readonly Part[],
    /** Nothing in this fault is echoed if this shape holds a secret. */
    readonly scope?: Shape,
  ) {
    this.count =
      typeof detail === "function" ? 1 : detail.reduce((sum, [, part]) => sum + part.count, 0);
  }
}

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

/** A refusal in a user's own words, which may quote the value and so are withheld for a secret. */
export function refused(message: string, code = "invalid"): ProblemTree {
  return new ProblemTree(code, (_, hidden) => (hidden ? "the value is not valid" : message));
}

/** Puts a fault at the end of a path. */
export function below(path: readonly (string | number)[], fault: ProblemTree): ProblemTree {
  return path.reduceRight((inner, key) => new ProblemTree("nested", [[key, inner]]), fault);
}

/** Several faults of one value. */
export function allOf(faults: readonly ProblemTree[]): ProblemTree {
  return new ProblemTree(
    (faults.length === 1 && faults[0]?.code) || "nested",
    faults.map((fault) => [undefined, fault]),
  );
}

/** Passes a result on, noting of a fault that it may concern a secret of `shape`. */
export function scoped(shape: Shape, result: unknown): unknown {
  return result instanceof ProblemTree
    ? new ProblemTree(result.code, [[undefined, result]], shape)
    : result;
}

/** Words the faults, stopping one past the limit. */
export function report(root: ProblemTree, limits: EngineLimits): Invalid {
  const problems: Problem[] = [];
  const visit = (
    { code, detail, scope }: ProblemTree,
    path: Problem["path"],
    above: boolean,
  ): void => {
    if (problems.length > limits.messages) return;
    const hidden = above || (!!scope && holdsSecret(scope));
    if (typeof detail === "function") {
      const show = (value: unknown): string =>
        hidden && value != null ? "a hidden value" : echo(value, limits.echo);
      problems.push({ path, code, message: detail(show, hidden) });
    } else {
      // The key of a record's entry is data, not a name from the schema.
      const here = hidden && code === "entry" ? [...path.slice(0, -1), "*"] : path;
      for (const [key, part] of detail)
        visit(part, key === undefined ? here : [...here, key], hidden);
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
