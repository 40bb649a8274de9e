import { formatIssue, type Issue } from "@endpoints-ts/core";
import { BODY, type IssueLocation, loadedCode } from "@endpoints-ts/core/internal";
import { Invalid } from "@endpoints-ts/schema/internal";

/** A request or response that does not fit its description, in either direction. */
export class MessageError extends Error {
  declare readonly issues: readonly Issue[];

  constructor(issues: readonly Issue[]) {
    super(issues.map(formatIssue).join("; "));
    this.issues = issues;
  }
}

/** What arrived cannot be read. A server answers with `status`, which is a 4xx. */
export class UnreadableError extends MessageError {
  declare readonly status: number;

  constructor(status: number, issues: readonly Issue[]) {
    super(issues);
    this.status = status;
  }
}

/** A value cannot be written: a call's argument, a handler's result or a stream's item. */
export class UnsendableError extends MessageError {}

export { BODY, type IssueLocation };

export function refuseBody(status: number, code: string, message: string): never {
  throw new UnreadableError(status, [{ ...BODY, code, message }]);
}

/** Adds an issue, and gives `undefined` for the caller to return in place of a value. */
export function report(
  issues: Issue[],
  location: IssueLocation,
  code: string,
  message: string,
): undefined {
  issues.push({ ...location, code, message });
}

type DigitsCode = (message: string, text: string) => string;

/** An engine's result, or `undefined` once its problems are among the issues. */
export function unwrap<T>(
  result: T | Invalid,
  location: IssueLocation,
  issues: Issue[],
  text: string = "",
): T | undefined {
  if (!(result instanceof Invalid)) return result;
  for (const { path, code, message } of result.problems) {
    issues.push({
      place: location.place,
      path: [...location.path, ...path],
      code,
      // A page is spared the code that quotes a rounded integer's digits, and says "about" the number.
      message: (loadedCode.digits as DigitsCode | undefined)?.(message, text) ?? message,
    });
  }
}

/** At most `limit` issues, the last of which says so if the list was cut. */
export function capped(issues: readonly Issue[], limit: number): readonly Issue[] {
  if (issues.length <= limit) return issues;
  const message = `more problems were cut at the limit of ${limit} messages (limits.messages)`;
  return [...issues.slice(0, limit - 1), { place: "request", path: [], code: "cut", message }];
}
