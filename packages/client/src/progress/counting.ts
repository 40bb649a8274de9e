import type { StreamSource } from "@endpoints-ts/core";
import {
  bodyOf,
  type ClosableStream,
  isClosableStream,
  mapStream,
  toReadableStream,
} from "@endpoints-ts/wire";
import type { Send, TransportRequest, TransportResponse } from "../transport.js";
import type { Progress, Report } from "./events.js";

/** A large body is passed on in pieces of this size, so that it shows more than its end. */
const STEP = 64 * 1024;

/** A source's bytes, reported as they are taken. */
function counted(
  source: StreamSource<string | Uint8Array>,
  direction: Progress["direction"],
  total: number | undefined,
  report: Report,
): ClosableStream<Uint8Array> {
  let loaded = 0;
  report(direction, 0, total);
  return mapStream(source, function* ({ done, value }) {
    if (done) return;
    const bytes = typeof value === "string" ? new TextEncoder().encode(value) : value;
    for (let at = 0; at < bytes.length; at += STEP) {
      const piece = bytes.subarray(at, at + STEP);
      loaded += piece.length;
      // Across origins a browser shows Content-Length, and hides that the body was compressed.
      report(direction, loaded, total !== undefined && loaded <= total ? total : undefined);
      yield piece;
    }
  });
}

function countedDownload(response: TransportResponse, report: Report): TransportResponse {
  const length = response.header("content-length");
  const total = length && !response.header("content-encoding") ? Number(length) : undefined;
  const body = () => bodyOf(counted(response.body.chunks(), "download", total, report));
  return {
    ...response,
    header: (name) => response.header(name),
    headers: () => response.headers(),
    body: {
      read: (limit) => body().read(limit),
      chunks: () => body().chunks(),
      cancel: () => response.body.cancel(),
    },
  };
}

/**
 * Node's transports read a Blob through its `stream()`, which is counted here. Unlike a stream, a
 * Blob keeps its Content-Length and can follow a redirect.
 */
function countedBlob(blob: Blob, report: Report): Blob {
  const open = blob.stream.bind(blob);
  const stream = () => toReadableStream(counted(open(), "upload", blob.size, report));
  return Object.assign(blob, { stream });
}

/** Sends a request with any transport, and counts the bytes that it takes and gives. */
export async function sendCounting(
  request: TransportRequest,
  send: Send,
  report: Report,
): Promise<TransportResponse> {
  const { body } = request;
  if (body === undefined) return countedDownload(await send(request), report);
  if (isClosableStream(body)) {
    const upload = counted(body, "upload", undefined, report);
    return countedDownload(await send({ ...request, body: upload }), report);
  }
  // The platform's types exclude shared memory, which a body never is.
  const blob = new Blob([body as BlobPart]);
  let isCounted = false;
  const noting: Report = (...progress) => {
    isCounted = true;
    report(...progress);
  };
  // React Native's Blob has no stream, and its fetch takes the body best as it was.
  const sent = "stream" in blob ? countedBlob(blob, noting) : body;
  const response = await send({ ...request, body: sent });
  // A browser's fetch reads the Blob natively, so only the end is known.
  if (!isCounted) report("upload", blob.size, blob.size);
  return countedDownload(response, report);
}
