import { allOf, below, type ProblemTree, refused } from "../engine/problem-tree.js";
import { readPart } from "../engine/run.js";
import type { StandardSchema } from "../types.js";

export interface Issue {
  readonly message: string;
  readonly path?: Iterable<PropertyKey | { readonly key: PropertyKey }>;
  /** The type that was missed, in the library's words. */
  readonly expected?: unknown;
}

/** A Standard Schema's result. */
export interface Parsed {
  readonly value?: unknown;
  readonly issues?: Iterable<Issue> | undefined;
}

/** The parts of the standard, and of zod, that the public type leaves out. */
export interface Parser extends StandardSchema {
  readonly "~standard": {
    readonly vendor: string;
    validate(value: unknown): Parsed | Promise<unknown>;
    readonly jsonSchema?: { input(options: object): Record<string, unknown> };
  };
  safeParse?(value: unknown, context?: object): { data?: unknown; error?: Parsed };
}

/** Runs a schema, and lets through what its own logic throws. */
export function parse(schema: Parser, value: unknown): Parsed {
  const { vendor, validate } = schema["~standard"];
  const result = validate(value);
  if (!(result instanceof Promise)) return result;
  result.catch(() => {});
  try {
    // zod answers with a promise for an error too, and only its own method throws that error.
    schema.safeParse?.(value);
  } catch (error) {
    if (!/synchronous parse/.test(`${error}`)) throw error;
  }
  throw new TypeError(`A ${vendor} schema is asynchronous. Do asynchronous checks in the handler.`);
}

/** Runs a part of a schema on trial. What it throws will be thrown when the whole is run. */
export function tryParse(schema: object | undefined, value: unknown): Parsed {
  try {
    // What is no schema throws as well.
    return parse(schema as Parser, value);
  } catch {
    return { issues: [] };
  }
}

export const accepts = (schema: object | undefined, value: unknown): boolean =>
  !tryParse(schema, value).issues;

/** A library's issues with `input`. `reword` may say what was expected in other words. */
export const problemsOf = (
  issues: Iterable<Issue>,
  input: unknown,
  reword?: (issue: Issue, value: unknown) => ProblemTree | undefined,
): ProblemTree =>
  allOf(
    Array.from(issues, (issue) => {
      const keys = Array.from(issue.path ?? [], (step) => {
        const key = typeof step === "object" ? step.key : step;
        return typeof key === "number" ? key : String(key);
      });
      const value = keys.reduce(readPart, input);
      const code = value === undefined ? "missing" : "invalid";
      return below(keys, reword?.(issue, value) ?? refused(issue.message, value, code));
    }),
  );

/** Whether two outputs hold the same. */
export const isSame = (a: unknown, b: unknown): boolean => printed(a) === printed(b);

const printed = (value: unknown): string =>
  JSON.stringify(value, (_, part) =>
    typeof part === "bigint"
      ? `${part}n`
      : part instanceof Set || part instanceof Map
        ? [...part]
        : part,
  );
