import { bodyOf, headerMapOf } from "@endpoints-ts/wire";
import type { PlatformResponse } from "./transport.js";
import { utf8Bytes } from "./utf8.js";

/** React Native's `Response` has no `body`, and a mock may have only the members that its author uses. */
type SomeResponse = Partial<Response>;

async function* wholeBody(response: SomeResponse): AsyncIterable<Uint8Array> {
  try {
    yield new Uint8Array(await (response as Response).arrayBuffer());
  } catch (error) {
    // A mock may lack it, and a polyfill with no Blob refuses before it uses the body.
    if (response.bodyUsed) throw error;
    const text = (await response.text?.()) ?? JSON.stringify(await response.json?.()) ?? "";
    yield Uint8Array.from(utf8Bytes(text), (byte) => byte.charCodeAt(0));
  }
}

/** What any `fetch` resolved with, as the response of a transport. */
export function fromFetch(response: SomeResponse): PlatformResponse {
  const { status = response.ok ? 200 : 500, body } = response;
  const headers = response.headers?.get ? response.headers : new Headers(response.headers);
  return {
    status,
    header: (name) => headers.get(name) ?? undefined,
    headers: () => headerMapOf(headers),
    // A mock's `body` may be anything, and node-fetch's is a Node stream.
    body: bodyOf(body?.getReader || body?.[Symbol.asyncIterator] ? body : wholeBody(response)),
    isCrossOrigin: response.type === "cors",
  };
}
