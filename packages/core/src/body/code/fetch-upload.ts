import { closable, ignore } from "./closable-stream.js";
import type { ClosableStream } from "./code.js";

/** A closable stream as a web stream that asks for an item only when it is read. */
export function toReadableStream(stream: ClosableStream): ReadableStream<Uint8Array> {
  const encoder = new TextEncoder();
  return new ReadableStream(
    {
      async pull(controller) {
        const { done, value } = await stream.next();
        if (done) controller.close();
        else controller.enqueue(typeof value === "string" ? encoder.encode(value) : value);
      },
      cancel: () => stream.return().then(ignore),
    },
    { highWaterMark: 0 },
  );
}

/** What an upload needs of the client's fetch transport. */
interface UploadTools {
  readonly fetch: (init: RequestInit) => Promise<Response>;
  readonly isBrowser: boolean;
  readonly declaresRedirects: boolean;
  readonly CallError: new (
    kind: "request" | "network",
    messages: string[],
    cause?: unknown,
  ) => Error;
}

/** The code of a streamed request body. A client that sends none does not carry it. */
export type UploadCode = typeof fetchUpload;

/** Sends a stream with `fetch`. */
export async function fetchUpload(
  body: AsyncIterable<string | Uint8Array>,
  { fetch, isBrowser, declaresRedirects, CallError }: UploadTools,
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
  const redirect = declaresRedirects ? "manual" : "error";
  const init = {
    duplex: probe.duplex,
    body: toReadableStream(closable(body)),
    window: null,
    redirect,
  } as const;
  try {
    return await fetch(init);
  } catch (error) {
    if (!isBrowser) throw error;
    // A browser gives one reason for every failure, so this names the likely one.
    throw new CallError("network", [`${error} (a browser needs HTTP/2 to stream a body)`], error);
  }
}
