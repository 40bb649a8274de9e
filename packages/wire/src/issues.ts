import { formatIssue, type Issue } from "@endpoints-ts/core";
import { Failure } from "@endpoints-ts/schema/internal";

/** A message that cannot be read (with a 4xx status) or cannot be written (with 500). */
export class WireError extends Error {
  readonly status: number;
  readonly issues: readonly Issue[];

  constructor(status: number, issues: readonly Issue[]) {
    super(issues.map(formatIssue).join("; "));
    this.status = status;
    this.issues = issues;
  }
}

/** Where in a message something is. */
export type Spot = Pick<Issue, "place" | "path">;

export const BODY: Spot = { place: "body", path: [] };

export function refuseBody(status: number, code: string, message: string): never {
  throw new WireError(status, [{ ...BODY, code, message }]);
}

/** Adds an issue, and gives `undefined` for the caller to return in place of a value. */
export function report(issues: Issue[], spot: Spot, code: string, message: string): undefined {
  issues.push({ ...spot, code, message });
}

/** An engine's result, or `undefined` once its problems are among the issues. */
export function unwrap<T>(result: T | Failure, spot: Spot, issues: Issue[]): T | undefined {
  if (!(result instanceof Failure)) return result;
  for (const { path, code, message } of result.problems) {
    issues.push({ place: spot.place, path: [...spot.path, ...path], code, message });
  }
}

/** At most `limit` issues, the last of which says so if the list was cut. */
export function capped(issues: readonly Issue[], limit: number): readonly Issue[] {
  if (issues.length <= limit) return issues;
  const message = `more problems were cut at the limit of ${limit} messages (limits.messages)`;
  return [...issues.slice(0, limit - 1), { place: "request", path: [], code: "cut", message }];
}
