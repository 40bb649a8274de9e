import type { Issue } from "../errors/issue.js";
import type { EntityFormat } from "../model/entity-node.js";
import type { StatusNode } from "../model/response-node.js";
import { toValue } from "../model/slots.js";
import { FAILURE_HEADER, type Failure } from "../response/failures.js";

/** A declared failure, in one of its media types. */
interface DeclaredFailure {
  readonly name: string;
  readonly status: StatusNode["status"];
  readonly format: EntityFormat;
  read(source: { readonly status: number }, issues: Issue[]): unknown[];
}

/** What the client, which core cannot import, lends to the code of failures. */
interface FailureTools {
  matchStatus<One extends DeclaredFailure>(all: readonly One[], status: number): readonly One[];
  mediaTypeMatcher(all: readonly DeclaredFailure[]): (essence: string) => readonly unknown[];
  detailedError(kind: "status", details: { messages: string[]; failure: Failure }): Error;
}

interface Response {
  readonly status: number;
  header(name: string): string | undefined;
}

/** The code of a response that may be a failure. A client of an API without one does not carry it. */
export type FailureCode = typeof failureFinder;

/** Reading a failure that fits throws it. */
function throwing<One extends DeclaredFailure>(failure: One, tools: FailureTools): One {
  const { name } = failure;
  const read: DeclaredFailure["read"] = (source, issues) => {
    const value = toValue(failure.read(source, issues));
    if (issues.length > 0) return [];
    throw tools.detailedError("status", {
      messages: [name],
      failure: { name, status: source.status, value },
    });
  };
  return { ...failure, read };
}

/** Finds the failure that a response names or, given its body, those that it may be. */
export function failureFinder<One extends DeclaredFailure>(
  declared: readonly One[],
  tools: FailureTools,
): (response: Response, essence?: string) => readonly One[] {
  const failures = declared.map((failure) => throwing(failure, tools));
  const hasType = (failure: One, essence: string): unknown =>
    failure.format.mediaType ? tools.mediaTypeMatcher([failure])(essence)[0] : !essence;
  return (response, essence) => {
    const name = response.header(FAILURE_HEADER);
    const fitting = failures.filter((failure) =>
      essence === undefined ? failure.name === name : hasType(failure, essence),
    );
    return tools.matchStatus(fitting, response.status);
  };
}
