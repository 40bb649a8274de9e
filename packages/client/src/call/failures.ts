import type { FailureCode } from "@endpoints-ts/core/internal";
import { matchStatus, mediaTypeMatcher } from "@endpoints-ts/wire";
import { detailedError } from "../error.js";
import type { BufferedResponse, CallPlan } from "./plan.js";

/** A declared failure, in one of its media types. */
export interface FailurePlan extends BufferedResponse {
  readonly name: string;
}

/** Makes a plan's `failuresFor`, given the code that the failures' responses carry. */
export function failureStep(
  failureFinder: FailureCode,
  declared: readonly FailurePlan[],
): CallPlan["failuresFor"] {
  return failureFinder(declared, { matchStatus, mediaTypeMatcher, detailedError });
}
