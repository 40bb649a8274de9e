import {
  bodyOf,
  type HeaderMap,
  headerIn,
  headerLinesOf,
  isClosableStream,
} from "@endpoints-ts/wire";
import { CallError } from "../error.js";
import type { PlatformResponse, TransportRequest } from "../transport.js";
import type { Progress, Report } from "./events.js";

/**
 * Whether `XMLHttpRequest`, a browser's only way to watch an upload, would do what fetch does. It
 * always follows redirects, streams nothing, and has none of fetch's options but `credentials`.
 */
export function suitsXhr({ body, expectsStream, redirects, init = {} }: TransportRequest): boolean {
  return (
    "XMLHttpRequest" in globalThis &&
    body !== undefined &&
    !isClosableStream(body) &&
    !expectsStream &&
    redirects === "free" &&
    Object.entries(init).every(([name, value]) => name === "credentials" && value !== "omit")
  );
}

function responseOf(xhr: XMLHttpRequest): PlatformResponse {
  const headers: HeaderMap = {};
  for (const [, name = "", value] of xhr.getAllResponseHeaders().matchAll(/^(.+?): (.*)/gm)) {
    headers[name.toLowerCase()] = value;
  }
  const origin = globalThis.location?.origin;
  return {
    status: xhr.status,
    header: (name) => headerIn(headers, name),
    headers: () => headers,
    body: bodyOf([new Uint8Array(xhr.response ?? 0)]),
    isCrossOrigin: origin !== undefined && !xhr.responseURL.startsWith(`${origin}/`),
  };
}

export function sendByXhr(request: TransportRequest, report: Report): Promise<PlatformResponse> {
  const { method, url, headers, body, signal, init, bodyLimit = 0 } = request;
  return new Promise((resolve, reject) => {
    if (signal?.aborted) throw signal.reason;
    const xhr = new XMLHttpRequest();
    const abort = (): void => xhr.abort();
    const reporting = (direction: Progress["direction"]) => (event: ProgressEvent) =>
      report(direction, event.loaded, event.lengthComputable ? event.total : undefined);
    xhr.open(method, url);
    xhr.responseType = "arraybuffer";
    xhr.withCredentials = init?.credentials === "include";
    for (const [name, value] of headerLinesOf(headers)) xhr.setRequestHeader(name, value);
    xhr.upload.onloadstart = xhr.upload.onprogress = reporting("upload");
    xhr.onprogress = (event) => {
      reporting("download")(event);
      // It holds all of a response, so one that the call would never take is cut off here.
      if (event.loaded <= Math.max(bodyLimit, 1 << 20)) return;
      const { status, header, headers } = responseOf(xhr);
      resolve({ status, header, headers, body: { ...bodyOf([]), read: async () => undefined } });
      abort();
    };
    xhr.onload = () => resolve(responseOf(xhr));
    xhr.onloadend = () => {
      signal?.removeEventListener("abort", abort);
      reject(new CallError("network", ["the request failed, and browsers hide why"]));
    };
    signal?.addEventListener("abort", abort);
    // `suitsXhr` has ruled out a stream.
    xhr.send(body as XMLHttpRequestBodyInit);
  });
}
