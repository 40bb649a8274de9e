import { conflict, errorFormat, forbidden, type Issue, json, notFound } from "endpoints-ts";
import * as s from "endpoints-ts/schema";

const Errors = s.annotate(s.object({ errors: s.record(s.string(), s.array(s.string())) }), {
  name: "Errors",
  description: "`errors.body` lists every message. Each is also under the name of its subject.",
  examples: [{ errors: { email: ["can't be blank"], body: ["email can't be blank"] } }],
});
type Errors = s.Received<typeof Errors>;

/** What is wrong, and with what: `["email", "has already been taken"]`. */
type Complaint = readonly [subject: string, message: string];

/** An error body in RealWorld's format. */
export function errorsOf(...complaints: Complaint[]): Errors {
  const bySubject = new Map<string, string[]>();
  const add = (key: string, text: string) =>
    bySubject.set(key, [...(bySubject.get(key) ?? []), text]);
  for (const [subject, message] of complaints) add(subject, message);
  for (const [subject, message] of complaints) {
    if (subject !== "body") add("body", `${subject} ${message}`);
  }
  return { errors: Object.fromEntries(bySubject) };
}

function complaintOf({ path, code, message }: Issue): Complaint {
  if (code === "missing_credentials") return ["token", "is missing"];
  if (code === "invalid_credentials") return ["token", "is invalid"];
  const field = path.findLast((key) => typeof key === "string") ?? "body";
  return [field, code === "missing" || code === "empty" ? "can't be blank" : message];
}

/** Makes the library's own refusals look like those of the handlers. */
export const errors = errorFormat(json(Errors), {
  invalidStatus: 422,
  toBody: (issues) => errorsOf(...issues.map(complaintOf)),
  toMessages: (body) => body.errors.body ?? [],
});

export const errorBody = json(Errors);
export const missing = notFound(errorBody, { description: "There is no such thing" });
export const notYours = forbidden(errorBody, { description: "Only its author may do this" });
export const taken = conflict(errorBody, { description: "A unique value is already in use" });
