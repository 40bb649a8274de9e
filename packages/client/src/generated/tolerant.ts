import { type Engine, Invalid, type Problem } from "@endpoints-ts/schema/internal";
import type { CallPlan, ResponsePlan } from "../call/plan.js";
import { tolerating } from "../described/tolerant.js";
import type { ClientError } from "../error.js";
import { type Check, isRefused, type Run } from "./checks/check.js";
import { asCheck, checkEngine } from "./engine.js";

type Listener = (error: ClientError) => void;

/** The `onMismatch` option from the inside. It may bring its own code. */
export interface MismatchListener extends Listener {
  readonly adaptChecks?: typeof tolerantChecks;
}

/** Decodes what fits of a value, takes `null` for absence, and keeps the rest as it came. */
function salvage(check: Check, value: unknown, run: Run, depth: number): unknown {
  const strictly = (given: unknown): unknown =>
    check.take(given, { ...run, instead: undefined, outcomes: undefined }, depth);
  const whole = strictly(value);
  if (!isRefused(whole)) return whole;
  const parts = value === null ? strictly(undefined) : check.take(value, run, depth);
  return isRefused(parts) ? (run.round?.(value, true) ?? value) : parts;
}

function salvagingEngine(onProblems: (problems: readonly Problem[]) => void): Engine {
  return {
    ...checkEngine,
    decoder: (codec, limits) => (json) => {
      const result = checkEngine.decoder(codec, limits)(json);
      if (!(result instanceof Invalid) || result.problems[0]?.code === "depth") return result;
      onProblems(result.problems);
      const run = { outbound: false, limits, kept: 0, instead: salvage };
      return salvage(asCheck(codec), json, run, 0);
    },
  };
}

/** `tolerating` for checks. `responsesBy` gives the plan's responses as another engine reads them. */
export function tolerantChecks(
  plan: CallPlan,
  responsesBy: (engine: Engine) => ResponsePlan[],
): CallPlan {
  return tolerating(plan, (onProblems) => responsesBy(salvagingEngine(onProblems)));
}

/** Makes the `onMismatch` option for a bundle, which has the code for it only if this is imported. */
export function tolerant(listener: (error: ClientError) => void): (error: ClientError) => void {
  return Object.assign((error: ClientError) => listener(error), { adaptChecks: tolerantChecks });
}
