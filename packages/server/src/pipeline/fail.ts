import type { FailureNode, Operation } from "@endpoints-ts/core/interpreter";

/** What `context.fail` throws. Middleware sees it as `reply.error`. */
export class FailureError extends Error {
  override readonly name: string = "FailureError";
  /** Error trackers tell an expected answer from a bug by this. */
  readonly statusCode: number;
  readonly #failure: FailureNode;
  // Private, so that a logger that prints the error prints no value.
  readonly #value: unknown;

  constructor(failure: FailureNode, value: unknown) {
    super(`The call failed with "${failure.name}"`);
    const { status } = failure.response;
    // A range answers with its lowest status, and `default` with 500.
    this.statusCode = typeof status === "number" ? status : status === "4XX" ? 400 : 500;
    this.#failure = failure;
    this.#value = value;
  }

  get failure(): FailureNode {
    return this.#failure;
  }
  get value(): unknown {
    return this.#value;
  }
}

/** Throws the failure of this name, or a `TypeError` if the operation declares none. */
export function fail(operation: Operation, name: string, value: unknown): never {
  const { failures } = operation.endpoint;
  const failure = failures.find((each) => each.name === name);
  if (failure) throw new FailureError(failure, value);
  const declared = failures.map((each) => `"${each.name}"`).join(", ") || "none";
  throw new TypeError(
    `${operation.name} has no failure "${name}"; add it to its failures, which are ${declared}`,
  );
}
