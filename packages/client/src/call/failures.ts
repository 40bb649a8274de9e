import { FAILURE_HEADER } from "@endpoints-ts/core/interpreter";
import { matchStatus, mediaTypeMatcher, toValue } from "@endpoints-ts/wire";
import { detailedError } from "../error.js";
import type { BufferedResponse, CallPlan } from "./plan.js";

/** A declared failure, in one of its media types. */
export interface FailurePlan extends BufferedResponse {
  readonly name: string;
}

/** Reading a failure that fits throws it. */
function throwing(failure: FailurePlan): FailurePlan {
  const { name } = failure;
  return {
    ...failure,
    read(source, issues) {
      const value = toValue(failure.read(source, issues));
      if (issues.length > 0) return [];
      throw detailedError("status", {
        messages: [name],
        failure: { name, status: source.status, value },
      });
    },
  };
}

/** Makes a plan's `failuresFor`. */
export function failureFinder(declared: readonly FailurePlan[]): CallPlan["failuresFor"] {
  const failures = declared.map(throwing);
  return (response, essence) =>
    matchStatus(
      failures.filter((failure) =>
        essence === undefined
          ? failure.name === response.header(FAILURE_HEADER)
          : failure.format.mediaType
            ? mediaTypeMatcher([failure])(essence)[0]
            : !essence,
      ),
      response.status,
    );
}
