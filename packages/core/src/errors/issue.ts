import { formatPath } from "@endpoints-ts/schema/internal";

/** One thing that is wrong with a request or a response. */
export interface Issue {
  /** Where it is. `"request"` is for what has no one place, such as an unknown route. */
  readonly place: "path" | "query" | "header" | "cookie" | "body" | "request";
  /** The parameter's name or the body's field, then any keys and indexes below it. */
  readonly path: readonly (string | number)[];
  /** A stable word for programs, such as `"missing"`. */
  readonly code: string;
  /** What was expected, without the place: `expected an integer, got "x"`. */
  readonly message: string;
}

/** An issue as one line: `body items[2].qty: expected an integer, got "x"`. */
export function formatIssue({ place, path, message }: Issue): string {
  if (place === "request") return message;
  if (path.length === 0) return `${place}: ${message}`;
  if (place === "body") return `body ${formatPath(path)}: ${message}`;
  const noun = place === "path" || place === "query" ? `${place} parameter` : place;
  const below = formatPath(["_", ...path.slice(1)]).slice(1);
  return `${noun} ${JSON.stringify(path[0])}${below}: ${message}`;
}
