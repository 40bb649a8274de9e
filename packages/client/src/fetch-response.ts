import { bodyOf, headerMapOf } from "@endpoints-ts/wire";
import { completeMock } from "./fetch-mock.js";
import type { PlatformResponse } from "./transport.js";

let complete: typeof completeMock | undefined;

function acceptMocks(): void {
  complete = completeMock;
}

// Test runners load this file as it is. A bundler drops this call, and so the code for mocks.
/* @__PURE__ */ acceptMocks();

/** What any `fetch` resolved with, as the response of a transport. */
export async function fromFetch(given: Response): Promise<PlatformResponse> {
  const response = complete?.(given) ?? given;
  return {
    status: response.status,
    header: (name) => response.headers.get(name) ?? undefined,
    headers: () => headerMapOf(response.headers),
    // React Native has no `body`.
    body: bodyOf(response.body ?? [new Uint8Array(await response.arrayBuffer())]),
    isCrossOrigin: response.type === "cors",
  };
}
