import { utf8Bytes } from "./utf8.js";

async function bytesOf(mock: Partial<Response>): Promise<ArrayBuffer> {
  try {
    return await (mock as Response).arrayBuffer();
  } catch (error) {
    // A mock may lack it, and a polyfill with no Blob refuses before it uses the body.
    if (mock.bodyUsed) throw error;
    const text = (await mock.text?.()) ?? JSON.stringify(await mock.json?.()) ?? "";
    return Uint8Array.from(utf8Bytes(text), (byte) => byte.charCodeAt(0)).buffer;
  }
}

/** A hand-written mock has only the members that its author uses. This adds those that we use. */
export function completeMock(mock: Partial<Response>): Response {
  const { status = mock.ok ? 200 : 500, headers, body, type } = mock;
  // A mock's `body` may be anything, and node-fetch's is a Node stream.
  const isStream = body?.getReader || body?.[Symbol.asyncIterator];
  if (isStream && mock.status && headers?.forEach) return mock as Response;
  const known = headers?.get ? headers : new Headers(headers);
  return {
    status,
    type,
    headers: {
      get: (name: string) => known.get(name),
      forEach: (visit: (value: string, name: string) => void) => known.forEach?.(visit),
      getSetCookie: known.getSetCookie?.bind(known),
    },
    body: isStream ? body : null,
    arrayBuffer: () => bytesOf(mock),
  } as Response;
}
