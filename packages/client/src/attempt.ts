import type { Failure } from "@endpoints-ts/core";
import { ClientError } from "./error.js";

/** The promise of a call, which tells `attempt` the failures that its endpoint declares. */
export interface CallPromise<out Value, out F> extends Promise<Value> {
  /** For the type checker only: absent at run time. */
  readonly "~failure"?: F;
}

/** How a call ended. It narrows on `ok`. */
export type Attempt<Value, F = Failure> =
  | { readonly ok: true; readonly value: Value }
  | { readonly ok: false; readonly error: ClientError<F> };

/**
 * Gives a call's error as a value, with its failures typed. Anything but a `ClientError` is thrown.
 *
 * @example
 * const result = await attempt(client.show({ id: 7 }));
 * if (!result.ok && result.error.failure?.name === "missing") showEmptyState();
 */
export async function attempt<Value, F = Failure>(
  call: CallPromise<Value, F>,
): Promise<Attempt<Value, F>> {
  try {
    return { ok: true, value: await call };
  } catch (error) {
    // A call rejects only with the failures that its type names.
    if (error instanceof ClientError) return { ok: false, error: error as ClientError<F> };
    throw error;
  }
}
