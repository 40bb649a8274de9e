import { headerLinesOf, isClosableStream } from "@endpoints-ts/wire";
import { loadedUpload } from "./call/upload.js";
import { CallError } from "./error.js";
import { fromFetch } from "./fetch-response.js";
import { fieldsOf } from "./fields.js";
import type { ClientOptions } from "./options.js";
import type { Transport } from "./transport.js";

export function fetchTransport(customFetch: ClientOptions["fetch"]): Transport {
  // Only a browser hides a redirect. Elsewhere the client follows it, the same on any transport.
  const isBrowser = "document" in globalThis || "importScripts" in globalThis;
  return {
    async send({ method, url, headers, body, signal, redirects, init: given }) {
      const init: RequestInit = {
        ...given,
        method,
        headers: headerLinesOf(headers),
        redirect: isBrowser && redirects === "free" ? "follow" : "manual",
      };
      if (signal) init.signal = signal;
      const send = (more: RequestInit): Promise<Response> =>
        (customFetch ?? fetch)(url, Object.assign(init, more));
      let response: Response;
      try {
        if (isClosableStream(body)) {
          const upload = loadedUpload();
          if (!upload)
            throw new CallError("request", ["describe a streamed body, as with byteChunks()"]);
          response = await upload.send(body, send, redirects, isBrowser, CallError);
          // The platform's types exclude shared memory, which a body never is.
        } else response = await send({ body: body as BodyInit });
      } catch (error) {
        const { code } = fieldsOf(fieldsOf(error).cause);
        // Node's own message repeats the URL, whose query may hold a credential.
        if (code === "ERR_INVALID_URL")
          throw new CallError("request", ["baseUrl is not a whole URL"]);
        throw error;
      }
      if (response.type === "opaqueredirect") {
        throw new CallError("redirect", ["the server redirected, and browsers hide where to"]);
      }
      return fromFetch(response);
    },
  };
}
