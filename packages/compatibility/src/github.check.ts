import { beforeAll, expect, test } from "vitest";
import { binOf, outputOf, project } from "./harness/project.js";

interface Outcome {
  readonly example: string;
  /** By Ajv, against the example's own schema. */
  readonly isValid: boolean;
  readonly strictError?: string;
  readonly lenientError?: string;
  readonly reports: number;
}

const DOCUMENT = "node_modules/@octokit/openapi/generated/api.github.com.json";
let outcomes: Outcome[];

beforeAll(() => {
  const folder = project("github");
  outputOf(folder, [binOf(folder, "endpoints-ts"), "import", DOCUMENT, "--out", "github.ts"]);
  outcomes = JSON.parse(outputOf(folder, [binOf(folder, "tsx"), "main.ts", DOCUMENT]));
});

test("with onMismatch, at least 99% of GitHub's success examples resolve", () => {
  const refused = outcomes.filter(({ lenientError }) => lenientError);
  expect(outcomes.length).toBeGreaterThan(900);
  expect(refused.length / outcomes.length).toBeLessThanOrEqual(0.01);
});

test("it hears of just those that a strict client refuses", () => {
  const resolved = outcomes.filter(({ lenientError }) => !lenientError);
  expect(resolved.filter(({ reports }) => reports > 0).length).toBeGreaterThan(100);
  expect(resolved.filter(({ strictError, reports }) => reports !== (strictError ? 1 : 0))).toEqual(
    [],
  );
});

test("without it, none that is valid by its schema is refused", () => {
  const valid = outcomes.filter(({ isValid }) => isValid);
  expect(valid.length).toBeGreaterThan(600);
  expect(valid.filter(({ strictError }) => strictError)).toEqual([]);
});
