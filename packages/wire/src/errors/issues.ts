import { formatIssue, type Issue } from "@endpoints-ts/core";
import { loadedCode } from "@endpoints-ts/core/internal";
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

/** Where in a message something is. */
export type IssueLocation = Pick<Issue, "place" | "path">;

export const BODY: IssueLocation = { place: "body", path: [] };

export function refuseBody(status: number, code: string, message: string): never {
  throw new UnreadableError(status, [{ ...BODY, code, message }]);
}

export function refuseToSend(code: string, message: string): never {
  throw new UnsendableError([{ ...BODY, code, message }]);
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
      message: withDigits(message, text),
    });
  }
}

/** Quotes a rounded integer's real digits. A page is spared this, and says "about" the number. */
function withDigits(message: string, text: string): string {
  return (loadedCode.digits as typeof withDigits | undefined)?.(message, text) ?? message;
}

/** At most `limit` issues, the last of which says so if the list was cut. */
export function capped(issues: readonly Issue[], limit: number): readonly Issue[] {
  if (issues.length <= limit) return issues;
  const message = `more problems were cut at the limit of ${limit} messages (limits.messages)`;
  return [...issues.slice(0, limit - 1), { place: "request", path: [], code: "cut", message }];
}
