import type { CredentialTools } from "../auth/credentials.js";
import type { FailureTools } from "./failures.js";
import type { StreamTools } from "./streams.js";

/**
 * A kind of description brings the steps of a call that only it needs, so that a page without that
 * kind does not carry them. This is what the client, which core cannot import, lends to them.
 */
export type CallTools = StreamTools &
  FailureTools &
  Pick<CredentialTools, "setHeader" | "UnsendableError">;
