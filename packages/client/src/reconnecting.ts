import type { ServerEvent } from "@endpoints-ts/core";
import { closable, isClosableStream } from "@endpoints-ts/wire";
import { ClientError } from "./error.js";
import { backoff, pause, RETRYABLE_STATUSES } from "./pause.js";
import { utf8Bytes } from "./utf8.js";

/** Settings of `reconnecting`. */
export interface ReconnectOptions {
  /** Where to resume from, such as an id that an earlier run stored. */
  readonly lastEventId?: string;
  /** Failures in a row, with no event between them, before giving up. Default: 10. */
  readonly attempts?: number;
  /** Milliseconds before reconnecting, until an event gives a `retry`. Default: 500. */
  readonly delay?: number;
  readonly signal?: AbortSignal;
}

/** What `reconnecting` hands to each call. Pass it on as the call's options. */
export interface ResumeOptions {
  readonly headers: { readonly "last-event-id": string | undefined };
  readonly signal: AbortSignal;
}

const isRetryable = (error: unknown): boolean =>
  error instanceof ClientError &&
  (error.kind === "network" ||
    error.kind === "timeout" ||
    (error.kind === "status" && RETRYABLE_STATUSES.includes(error.status ?? 0)));

/**
 * Reads server-sent events across broken connections, resuming from the last id. It ends when the
 * server ends the stream cleanly.
 *
 * @example
 * for await (const { data } of reconnecting((options) => client.feed(options))) show(data);
 */
export function reconnecting<Event extends ServerEvent<unknown>>(
  open: (options: ResumeOptions) => Promise<AsyncIterable<Event>>,
  options: ReconnectOptions = {},
): AsyncIterable<Event> {
  const closing = new AbortController();
  const { signal } = closing;
  // React Native has no `AbortSignal.any`.
  const onAbort = (): void => closing.abort(options.signal?.reason);
  async function* events(): AsyncIterable<Event> {
    if (options.signal?.aborted) onAbort();
    options.signal?.addEventListener("abort", onAbort);
    let { lastEventId, delay = 500 } = options;
    for (let failures = 0; ; ) {
      let stream: AsyncIterable<Event> | undefined;
      try {
        // An id travels as UTF-8, and platforms take a header's bytes as one character each.
        const headers = { "last-event-id": lastEventId ? utf8Bytes(lastEventId) : undefined };
        stream = await open({ headers, signal });
        for await (const event of stream) {
          lastEventId = event.id ?? lastEventId;
          delay = event.retry ?? delay;
          failures = 0;
          yield event;
        }
        return;
      } catch (error) {
        if (!isRetryable(error) || ++failures >= (options.attempts ?? 10)) throw error;
        // A block without data is no event, but its id and retry count.
        const position = isClosableStream(stream) ? stream.position : undefined;
        lastEventId = position?.id ?? lastEventId;
        delay = position?.retry ?? delay;
        // An abort here is reported by the next call, as the ClientError that callers expect.
        await pause(Math.max(delay, backoff(failures, delay, 30_000)), signal).catch(() => {});
      }
    }
  }
  return closable(events(), () => {
    options.signal?.removeEventListener("abort", onAbort);
    closing.abort();
  });
}
