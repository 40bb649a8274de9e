import type { StatusNode } from "../model/response-node.js";
import type { ReceivedValue, Slots } from "../model/slots.js";

/** A response with one status, as `notFound()` or `conflict(json(Reason))` gives it. */
export interface FailureResponse {
  readonly node: StatusNode;
  readonly "~slots": Slots;
  readonly "~case": { status: unknown };
}

/** Responses by name, which a server throws with `fail` and a call rejects with. */
export type Failures = { readonly [name: string]: FailureResponse };

/** A declared failure, as interpreters see it. */
export interface FailureNode {
  readonly name: string;
  readonly response: StatusNode;
}

/** A declared failure as it reaches the caller, in `ClientError.failure`. */
export interface Failure<Name = string, Status = number, Value = unknown> {
  readonly name: Name;
  readonly status: Status;
  readonly value: Value;
}

/** The failures of a record of responses, as a union that narrows on `name`. */
export type FailuresIn<F> = {
  [Name in keyof F]: F[Name] extends FailureResponse
    ? Failure<
        Name,
        F[Name]["~case"]["status"] extends number ? F[Name]["~case"]["status"] : number,
        ReceivedValue<F[Name]["~slots"]>
      >
    : never;
}[keyof F];

/** Names the failure that a response is, since two may share a status and even a body. */
export const FAILURE_HEADER = "failure-name";

export function failureNodes(declared: Failures = {}): FailureNode[] {
  return Object.entries(declared).map(([name, response]) => ({ name, response: response?.node }));
}

/** Adds a group's failures to an endpoint's own. One that both give counts once. */
export function addFailures(
  outer: Failures | undefined,
  own: readonly FailureNode[],
): FailureNode[] {
  const isOwn = ({ name, response }: FailureNode): boolean =>
    own.some((one) => one.name === name && one.response === response);
  return [...own, ...failureNodes(outer).filter((one) => !isOwn(one))];
}
