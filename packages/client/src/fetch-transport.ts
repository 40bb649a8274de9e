import {
  bodyOf,
  closable,
  headerLinesOf,
  headerMapOf,
  isClosableStream,
  toReadableStream,
} from "@endpoints-ts/wire";
import { streamRedirected } from "./call/redirects.js";
import { CallError } from "./error.js";
import { fieldsOf } from "./fields.js";
import type { ClientOptions } from "./options.js";
import type { Transport } from "./transport.js";

/** A browser that cannot stream an upload would send the words "[object ReadableStream]". */
function streamInit(body: AsyncIterable<string | Uint8Array>): RequestInit {
  const probe = { method: "POST", body: new ReadableStream(), duplex: "half" };
  if (new Request("http://_", probe).headers.has("content-type")) {
    throw new CallError("request", [
      "this browser cannot stream an upload; use bytes() or multipart()",
    ]);
  }
  return { ...probe, body: toReadableStream(closable(body)), window: null };
}

export function fetchTransport(customFetch: ClientOptions["fetch"]): Transport {
  // Only a browser hides a redirect. Elsewhere the client follows it, the same on any transport.
  const isBrowser = "document" in globalThis || "importScripts" in globalThis;
  return {
    async send({ method, url, headers, body, signal, redirects }) {
      // The platform's types exclude shared memory, which a body never is.
      const init: RequestInit = isClosableStream(body)
        ? streamInit(body)
        : { body: body as BodyInit };
      init.method = method;
      init.headers = headerLinesOf(headers);
      init.redirect = isBrowser && redirects === "free" ? "follow" : "manual";
      // In any other mode, fetch keeps a copy of the whole upload in case it must be sent again.
      if (isClosableStream(body) && redirects !== "declared") init.redirect = "error";
      if (signal) init.signal = signal;
      let response: Response;
      try {
        response = await (customFetch ?? fetch)(url, init);
      } catch (error) {
        // A browser gives one reason for every failure, so this names the likely one.
        if (isBrowser && isClosableStream(body)) {
          throw new CallError(
            "network",
            [`${error} (a browser needs HTTP/2 to stream a body)`],
            error,
          );
        }
        const { code, message } = fieldsOf(fieldsOf(error).cause);
        // Node's own message repeats the URL, whose query may hold a credential.
        if (code === "ERR_INVALID_URL")
          throw new CallError("request", ["baseUrl is not a whole URL"]);
        throw message === "unexpected redirect" ? streamRedirected() : error;
      }
      if (response.type === "opaqueredirect") {
        throw new CallError("redirect", ["the server redirected, and browsers hide where to"]);
      }
      return {
        status: response.status,
        header: (name) => response.headers.get(name) ?? undefined,
        headers: () => headerMapOf(response.headers),
        body: bodyOf(response.body ?? []),
      };
    },
  };
}
