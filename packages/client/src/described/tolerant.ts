import type { Issue } from "@endpoints-ts/core";
import { type Engine, type Problem, salvagingEngine } from "@endpoints-ts/schema/internal";
import { ignore } from "@endpoints-ts/wire";
import { explain, mismatchError } from "../call/explain.js";
import type { CallPlan, ResponsePlan } from "../call/plan.js";
import type { Call } from "../call/state.js";
import type { ClientError } from "../error.js";

type Listener = (error: ClientError) => void;

/** The `onMismatch` option from the inside. It may bring its own code. */
export interface MismatchListener extends Listener {
  readonly adapt?: typeof tolerantPlan;
}

function report(call: Call, issues: readonly Issue[]): void {
  call.target.connection.onMismatch?.(explain(call, mismatchError(call, issues)));
}

/**
 * Changes a plan so that a response or a stream's item that does not fit is reported, and read as
 * far as it can be. `salvaged` gives the plan's responses as they are read then.
 */
export function tolerating(
  plan: CallPlan,
  salvaged: (onProblems: (problems: readonly Problem[]) => void) => ResponsePlan[],
): CallPlan {
  const responses = plan.responses.map((response, at): ResponsePlan => {
    if (!response.open) return response;
    return {
      ...response,
      open(call, ...rest) {
        const twins = salvaged((problems) =>
          report(
            call,
            problems.map((problem) => ({ place: "body", ...problem })),
          ),
        );
        return twins[at]?.open?.(call, ...rest);
      },
    };
  });
  let salvaging: ResponsePlan[] | undefined;
  return {
    ...plan,
    responses,
    tolerate(call, { declared, issues }, read) {
      salvaging ??= salvaged(ignore);
      // Both lists have the same kinds in the same order. A failure is in neither.
      const twin = salvaging[responses.indexOf(declared)] as typeof declared | undefined;
      const reading = twin && read(twin);
      // What is not even JSON has no parts to keep.
      if (!reading || reading.issues.length > 0) throw mismatchError(call, issues);
      report(call, issues);
      return reading.value;
    },
  };
}

/** `tolerating` for codecs. `responsesBy` gives the plan's responses as another engine reads them. */
export function tolerantPlan(
  plan: CallPlan,
  responsesBy: (engine: Engine) => ResponsePlan[],
): CallPlan {
  return tolerating(plan, (onProblems) => responsesBy(salvagingEngine(onProblems)));
}

/**
 * Makes the `onMismatch` option for a bundle, which has the code for it only if this is imported.
 *
 * @example
 * createClient(api, { baseUrl, onMismatch: tolerant((error) => console.warn(error.issues)) })
 */
export function tolerant(listener: (error: ClientError) => void): (error: ClientError) => void {
  return Object.assign((error: ClientError) => listener(error), { adapt: tolerantPlan });
}
