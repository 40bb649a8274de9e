import {
  type EngineLimits,
  Invalid,
  type Outline,
  ProblemTree,
  reportProblems,
  unmet,
} from "@endpoints-ts/schema/internal";

/** Checks one value in either direction, as the codec that it was generated from would. */
export interface Check {
  /** Gives the value as it travels or as it is received, or else a `ProblemTree`. */
  readonly take: (value: unknown, run: Run, depth: number) => unknown;
  /** How messages name what it takes, such as `"a string"`. */
  readonly expected: () => readonly string[];
  /** It takes one literal, so in a union a refusal says that another member was meant. */
  readonly isTag?: boolean;
  /** What `field` and `exact` say of how its text is read. */
  readonly outline?: Partial<Outline> | undefined;
}

/** Gives what was expected of a value that breaks a limit. */
export type Rule<Value> = (value: Value) => string | undefined;

/** What a check made of a value, how many parts of it were kept, and how deep the value lay. */
export type Outcome = readonly [result: unknown, kept: number, depth: number];

/** The state of checking one whole value. */
export interface Run {
  /** The value is the program's, not the wire's. */
  readonly outbound: boolean;
  readonly limits: EngineLimits;
  /** Counts the fields and items that were kept: a union prefers the member that keeps most. */
  kept: number;
  /** Exists once a value may be visited twice, and keeps recursion linear. */
  outcomes?: Map<Check, Map<unknown, Outcome>> | undefined;
  /** Under `exact`: makes a number again of a bigint, or of all those inside a value. */
  readonly round?: (value: unknown, isDeep?: boolean) => unknown;
  /** Under `onMismatch`: takes each part of a value in the place of the part's check. */
  readonly instead?: typeof takePart | undefined;
}

/** Takes a field, an item or a member's reading of a value. */
export function takePart(check: Check, value: unknown, run: Run, depth: number): unknown {
  return run.instead ? run.instead(check, value, run, depth) : check.take(value, run, depth);
}

export const isRefused = (result: unknown): result is ProblemTree => result instanceof ProblemTree;

/** The value is not of the check's type. */
export function mismatch(check: Pick<Check, "expected">, value: unknown): ProblemTree {
  const all = [...new Set(check.expected())];
  const last = all.length > 12 ? `${all.splice(11).length} more` : (all.pop() ?? "nothing");
  return unmet(all.length ? `${all.join(", ")} or ${last}` : last, value, "type");
}

/** A check that refuses a value of another type, and passes the rest to `take`. */
export function typed<Value>(
  expected: string,
  isType: (value: unknown) => boolean,
  take: (value: Value, run: Run, depth: number) => unknown,
): Check {
  return {
    expected: () => [expected],
    take(given, run, depth) {
      const value = run.round?.(given) ?? given;
      return isType(value) ? take(value as Value, run, depth) : unmet(expected, value, "type");
    },
  };
}

/** Steps into an array or object. Too deep a value ends the run, whatever union it is in. */
export function descend({ limits }: Run, depth: number): number {
  if (depth < limits.depth) return depth + 1;
  const message = `expected at most ${limits.depth} levels of nesting, got more`;
  throw new Invalid([{ path: [], code: "depth", message }]);
}

/** Checks a whole value. Gives the result or an `Invalid`, as an engine does. */
export function runCheck(
  check: Check,
  value: unknown,
  outbound: boolean,
  limits: EngineLimits,
): unknown {
  try {
    const result = check.take(value, { outbound, limits, kept: 0 }, 0);
    // Only `secret` gives a problem a scope.
    return isRefused(result) ? reportProblems(result, limits, Boolean) : result;
  } catch (error) {
    if (error instanceof Invalid) return error;
    throw error;
  }
}
