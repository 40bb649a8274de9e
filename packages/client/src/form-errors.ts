import { formatIssue, type Issue } from "@endpoints-ts/core";
import { ClientError } from "./error.js";
import { fieldsOf } from "./fields.js";

/** An error's messages, sorted for a form. */
export interface FormErrors {
  /** By the name of a body's field or a parameter: `title`, `owner.email`, `items[0].qty`. */
  readonly fields: Readonly<Record<string, readonly string[] | undefined>>;
  /** Those that belong to no one field. */
  readonly form: readonly string[];
}

const nameOf = (path: Issue["path"]): string =>
  path.map((key, at) => (typeof key === "number" ? `[${key}]` : at ? `.${key}` : key)).join("");

/** FastAPI says where each error is, as `{ detail: [{ loc: ["body", "title"], msg }] }`. */
function fastApiIssues(body: unknown): Issue[] {
  return [fieldsOf(body).detail].flat().flatMap((item) => {
    const { loc, msg, type } = fieldsOf(item);
    if (!Array.isArray(loc) || typeof msg !== "string") return [];
    return { place: loc[0], path: loc.slice(1), code: `${type}`, message: msg };
  });
}

/**
 * Sorts the messages of a call's error by field, whether the client or the server refused the
 * values. With no error, as before a form is sent, there are no messages.
 *
 * @example
 * const { fields, form } = formErrors(mutation.error);
 * fields.title; // ["expected at least 3 characters, got \"a\""]
 */
export function formErrors(error: unknown): FormErrors {
  // With no prototype, a field may have any name.
  const fields: Record<string, string[]> = Object.create(null);
  if (error === undefined || error === null) return { fields, form: [] };
  if (!(error instanceof ClientError))
    return { fields, form: [`${fieldsOf(error).message ?? error}`] };
  // The issues of a response that does not fit are not about what was entered.
  const issues =
    error.kind === "request" || error.kind === "status"
      ? [...error.issues, ...fastApiIssues(error.body)]
      : [];
  if (issues.length === 0) {
    return { fields, form: error.messages.length > 0 ? error.messages : [error.message] };
  }
  const form: string[] = [];
  for (const issue of issues) {
    const name = nameOf(issue.path);
    if (name) fields[name] = [...(fields[name] ?? []), issue.message];
    else form.push(issue.place === "body" ? issue.message : formatIssue(issue));
  }
  return { fields, form };
}
