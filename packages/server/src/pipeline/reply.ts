import { formatIssue } from "@endpoints-ts/core";
import { isBodilessStatus, isEventStream } from "@endpoints-ts/core/internal";
import { closable, Draft, isClosableStream, type Writer } from "@endpoints-ts/wire";
import type { HostReply } from "../host/exchange.js";
import { adviceOn } from "./advice.js";
import type { Call } from "./call.js";
import { type Recover, startStream } from "./stream-reply.js";

/** A handler's value does not fit its description: our fault, never one for `onError` to map. */
export class UnsendableResponseError extends Error {
  /** As logs and `reply.error` show it, where programs may look for it. */
  override readonly name: string = "Misfit";
}

/** Hosts take no Blob, and one may stand for a large file, so it goes as a stream of known length. */
function streamBlob(draft: Draft, blob: Blob, call: Call): void {
  draft.headers["content-length"] = `${blob.size}`;
  call.stream = closable(blob.stream());
  draft.body = call.stream;
}

/**
 * Writes a value as a reply, or throws an `UnsendableResponseError`. Its message begins with
 * `subject`. Without one, the value is a handler's, and the message has advice.
 */
export function replyOf(
  write: Writer,
  value: unknown,
  call: Call,
  subject?: string,
  recover?: Recover,
): HostReply | Promise<HostReply> {
  const draft = new Draft();
  draft.choose = call.choose;
  try {
    write(value, draft);
  } finally {
    if (isClosableStream(draft.body)) call.stream = draft.body;
  }
  if (draft.issues.length > 0) {
    const problems = draft.issues.map(formatIssue).join("; ");
    const advice = subject ? "" : adviceOn(value, call.operation, write);
    throw new UnsendableResponseError(
      `${subject ?? "The response"} of ${call.operation.name} does not fit: ${problems}${advice}`,
    );
  }
  if (call.choose) draft.headers.vary = [draft.headers.vary ?? [], "Accept"].flat().join(", ");
  if (typeof draft.body === "object" && "size" in draft.body) streamBlob(draft, draft.body, call);
  const reply = draft as Draft & HostReply;
  const { body, format } = reply;
  if (!isClosableStream(body)) return reply;

  const isEvents = isEventStream(format);
  if (isEvents) {
    draft.headers["cache-control"] ??= "no-cache, no-transform";
    // Without it, nginx holds events back until its buffer is full.
    draft.headers["x-accel-buffering"] = "no";
  }
  if (call.exchange.method === "HEAD" || isBodilessStatus(draft.status)) {
    call.abort("AbortError", "This response has no body");
    void body.return();
    return reply;
  }
  const canFail = format?.kind === "stream" && format.failures;
  return startStream(body, isEvents, call, canFail ? recover : undefined).then((started) => {
    call.stream = started;
    return Object.assign(reply, { body: started });
  });
}
