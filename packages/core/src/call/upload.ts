import { closable, toReadableStream } from "../body/code/closable-stream.js";
import { type BodyDraft, STREAM_REDIRECTED } from "../body/code/code.js";

type CallErrorClass = new (
  kind: "request" | "network" | "redirect",
  messages: string[],
  cause?: unknown,
) => Error;

/** What an upload reads and changes of a call in progress. */
interface UploadingCall {
  readonly draft: Pick<BodyDraft, "body">;
  readonly cleanups: (() => unknown)[];
  callbackError?: Error;
}

/** The code of a streamed request body. A client that sends none does not carry it. */
export const uploadCode: UploadCode = { watch, send };

export interface UploadCode {
  readonly watch: typeof watch;
  readonly send: typeof send;
}

/** Notes what the source of a streamed request throws, and closes it when the call ends. */
function watch(call: UploadingCall, toCallError: (kind: "request", error: unknown) => Error): void {
  const { body } = call.draft;
  if (typeof body !== "object" || !(Symbol.asyncIterator in body)) return;
  const upload = closable(body, undefined, (error) => {
    call.callbackError = toCallError("request", error);
    return error;
  });
  call.draft.body = upload;
  call.cleanups.push(upload.return);
}

/** Sends a stream with `fetch`. */
async function send(
  body: AsyncIterable<string | Uint8Array>,
  fetch: (init: RequestInit) => Promise<Response>,
  redirects: "free" | "guarded" | "declared",
  isBrowser: boolean,
  CallError: CallErrorClass,
): Promise<Response> {
  // A browser that cannot stream an upload would send the words "[object ReadableStream]".
  const probe = {
    method: "POST",
    body: globalThis.ReadableStream ? new ReadableStream() : "",
    duplex: "half" as const,
  };
  if (new Request("http://_", probe).headers.has("content-type")) {
    throw new CallError("request", [
      "this browser cannot stream an upload; use bytes() or multipart()",
    ]);
  }
  // In any other mode, fetch keeps a copy of the whole upload in case it must be sent again.
  const redirect = redirects === "declared" ? "manual" : "error";
  const init = {
    duplex: probe.duplex,
    body: toReadableStream(closable(body)),
    window: null,
    redirect,
  } as const;
  try {
    return await fetch(init);
  } catch (error) {
    // Not `instanceof`, since a test runner's fetch may be of another realm.
    const { cause } = (error ?? {}) as { cause?: { message?: unknown } };
    if (cause?.message === "unexpected redirect")
      throw new CallError("redirect", [STREAM_REDIRECTED]);
    if (!isBrowser) throw error;
    // A browser gives one reason for every failure, so this names the likely one.
    throw new CallError("network", [`${error} (a browser needs HTTP/2 to stream a body)`], error);
  }
}
