import type { Issue } from "../errors/issue.js";
import type { EntityFormat } from "../model/entity-node.js";
import type { StatusNode } from "../model/response-node.js";
import { toValue } from "../model/slots.js";
import { FAILURE_HEADER, type Failure } from "../response/failures.js";

/** A declared failure, in one of its media types. */
interface FailurePlan {
  readonly status: StatusNode["status"];
  readonly format: EntityFormat;
  read(source: { readonly status: number }, issues: Issue[]): unknown[];
}

/** What the client, which core cannot import, lends to the code of failures. */
export interface FailureTools {
  matchStatus<One extends FailurePlan>(all: readonly One[], status: number): readonly One[];
  mediaTypeMatcher(all: readonly FailurePlan[]): (essence: string) => readonly unknown[];
  readonly CallError: new (
    kind: "status" | "request",
    messages: string[],
    cause?: unknown,
    details?: { failure: Failure },
  ) => Error;
}

interface Response {
  readonly status: number;
  header(name: string): string | undefined;
}

/** A response's `Content-Type` and its bytes, which are `false` where it can have none, as for HEAD. */
export interface ArrivedBody {
  readonly type: { readonly essence: string } | undefined;
  readonly bytes: Uint8Array | false;
}

/** The media type of a body, or `""` for no body. */
function essenceOf({ type, bytes }: ArrivedBody): string {
  return (bytes ? bytes.length === 0 : !type) ? "" : `${type?.essence}`;
}

/** The code of a response that may be a failure. A client of an API without one does not carry it. */
export type FailureCode = typeof failureFinder;

/** Reading a failure that fits throws it. */
function throwing<One extends FailurePlan>(name: string, failure: One, tools: FailureTools): One {
  const read: FailurePlan["read"] = (source, issues) => {
    const value = toValue(failure.read(source, issues));
    if (issues.length > 0) return [];
    throw new tools.CallError("status", [name], undefined, {
      failure: { name, status: source.status, value },
    });
  };
  return { ...failure, read };
}

/** Finds the failure that a response names or, given its body, those that it may be. */
export function failureFinder<Declared extends { readonly name: string }, One extends FailurePlan>(
  declared: readonly Declared[],
  plansOf: (failure: Declared) => readonly One[],
  tools: FailureTools,
): (response: Response, body?: ArrivedBody) => readonly One[] {
  const failures = declared.flatMap((failure) =>
    plansOf(failure).map((plan) => ({
      ...throwing(failure.name, plan, tools),
      name: failure.name,
    })),
  );
  const hasType = (failure: One, essence: string): unknown =>
    failure.format.mediaType ? tools.mediaTypeMatcher([failure])(essence)[0] : !essence;
  return (response, body) => {
    const name = response.header(FAILURE_HEADER);
    const fitting = failures.filter((failure) =>
      body ? hasType(failure, essenceOf(body)) : failure.name === name,
    );
    return tools.matchStatus(fitting, response.status);
  };
}
