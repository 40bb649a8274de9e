import type { ClientError } from "@endpoints-ts/client";
import { formatIssue, type Issue } from "@endpoints-ts/core";
import { answersOf, FAILURE_HEADER, reasonPhrase } from "@endpoints-ts/core/interpreter";
import type { Tool } from "./tool/tool.js";

const bodyText = ({ body }: ClientError): string =>
  typeof body === "string" ? body : (JSON.stringify(body) ?? "");

/** An issue of the request, under the name of the argument that caused it. */
function issueText({ input }: Tool, issue: Issue): string {
  const isBody = issue.place === "body";
  const arg = input.args.find(
    ({ place, part }) =>
      place === issue.place && (isBody || ("name" in part && part.name === issue.path[0])),
  );
  if (!arg) return formatIssue(issue);
  const inside = issue.path
    .slice(isBody ? 0 : 1)
    .map((key) => (typeof key === "number" ? `[${key}]` : `.${key}`));
  return `${arg.name}${inside.join("")}: ${issue.message}`;
}

export const invalidArguments = (problems: readonly string[]): string =>
  `Nothing was sent, since the arguments are not valid:\n- ${problems.join("\n- ")}`;

/** Such as `409 Conflict, "taken": The title is in use`, from what the endpoint declares. */
function statusText({ operation: { endpoint } }: Tool, status: number, named: unknown): string {
  const failures = endpoint.failures.filter(({ name, response }) =>
    named === undefined ? response.status === status : name === named,
  );
  const failure = failures.length === 1 ? failures[0] : undefined;
  const declared = answersOf(endpoint).filter((answer) => answer.status === status);
  const { description } =
    (failure?.response ?? (declared.length === 1 ? declared[0] : undefined))?.docs ?? {};
  const reason = reasonPhrase(status);
  const meaning = description && description !== reason ? `: ${description}` : "";
  return `${status} ${reason}${failure ? `, "${failure.name}"` : ""}${meaning}`;
}

function adviceOf(status: number, { "retry-after": wait }: ClientError["headers"]): string {
  if (wait) return `Retry after ${wait}${/^\d+$/.test(`${wait}`) ? " seconds" : ""}.`;
  return status === 401
    ? "The user must renew the credentials; other arguments will not help."
    : "";
}

/** A model that takes a tool error for "nothing happened" would make a change twice. */
export const tookEffect = ({ definition }: Tool): string =>
  definition.annotations?.readOnlyHint
    ? "The call succeeded"
    : "The call took effect and must not be repeated";

export function mismatchText(tool: Tool, problems: readonly string[], body: string): string {
  return `${tookEffect(tool)}, but its answer does not fit the description: ${problems.join("; ")}\n${body}`;
}

/** What went wrong with a call, and what a model can do about it. */
export function errorText(tool: Tool, error: ClientError): string {
  const { kind, status, messages, issues, headers } = error;
  if (kind === "request") {
    return invalidArguments(
      issues.length > 0 ? issues.map((issue) => issueText(tool, issue)) : messages,
    );
  }
  if (status === undefined) {
    const doubt = tool.definition.annotations?.readOnlyHint
      ? ""
      : " Check whether it took effect before repeating it.";
    return `The call got no answer: ${messages.join("; ")}.${doubt}`;
  }
  if (status < 300)
    return mismatchText(tool, kind === "status" ? [`status ${status}`] : messages, bodyText(error));
  const answer = `The server answered ${statusText(tool, status, headers[FAILURE_HEADER])}`;
  return [answer, adviceOf(status, headers), bodyText(error)].filter(Boolean).join("\n");
}

export function tooLongText(tool: Tool, text: string, limit: number): string {
  const filters = tool.input.args.filter(({ place }) => place === "query").map(({ name }) => name);
  const canAskAgain = tool.definition.annotations?.readOnlyHint && filters.length > 0;
  const advice = canAskAgain ? ` Ask for less, with ${filters.join(", ")}.` : "";
  return `${tookEffect(tool)}, but its result has ${text.length} characters and the limit is ${limit}.${advice} It begins:\n${text}`;
}
