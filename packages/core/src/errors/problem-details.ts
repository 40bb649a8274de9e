import * as t from "io-ts";
import { json } from "../body/entity.js";
import { reasonPhrase } from "../model/reason-phrase.js";
import { type ErrorFormat, errorFormat } from "./error-format.js";
import { formatIssue } from "./issue.js";

/**
 * Errors as RFC 9457 problem details, with the structured issues under `errors`.
 *
 * @example
 * group({ errors: problemDetails() }, api)
 */
export function problemDetails(options: { readonly invalidStatus?: number } = {}): ErrorFormat {
  const issue = t.type({
    place: t.keyof({ path: 0, query: 0, header: 0, cookie: 0, body: 0, request: 0 }),
    path: t.array(t.union([t.string, t.number])),
    code: t.string,
    message: t.string,
  });
  // The RFC makes every member optional, and other servers do leave them out.
  const problem = t.partial(
    { type: t.string, title: t.string, status: t.number, detail: t.string, errors: t.array(issue) },
    "ProblemDetails",
  );
  return errorFormat(json(problem, { mediaType: "application/problem+json" }), {
    ...options,
    toBody: (issues, status) => ({
      type: "about:blank",
      title: reasonPhrase(status),
      status,
      detail: issues.map(formatIssue).join("; "),
      errors: issues.map((found) => ({ ...found, path: [...found.path] })),
    }),
    toMessages: ({ errors, detail, title }) =>
      errors?.map(formatIssue) ?? [detail ?? title ?? []].flat(),
    toIssues: ({ errors }) => errors,
  });
}
