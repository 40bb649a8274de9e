import { ClientError } from "endpoints-ts/client";

/** The `ClientError` that a call rejects with. Any other outcome fails the test. */
export async function failureOf(call: Promise<unknown>): Promise<ClientError> {
  const outcome = await call.catch((error: unknown) => error);
  if (outcome instanceof ClientError) return outcome;
  throw new Error(`Expected a ClientError, got ${String(outcome)}`, { cause: outcome });
}

/** The items of a stream, and the error that ended it, if one did. */
export async function drain<T>(stream: AsyncIterable<T>): Promise<{ items: T[]; error?: unknown }> {
  const items: T[] = [];
  try {
    for await (const item of stream) items.push(item);
    return { items };
  } catch (error) {
    return { items, error };
  }
}

/** The items of a stream that must end cleanly. */
export async function collect<T>(stream: AsyncIterable<T>): Promise<T[]> {
  const items: T[] = [];
  for await (const item of stream) items.push(item);
  return items;
}
