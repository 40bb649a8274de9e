import {
  type BodyCode,
  type BodyOpener,
  codeOf,
  type StreamTools,
} from "@endpoints-ts/core/internal";
import type { EntityFormat } from "@endpoints-ts/core/interpreter";
import { explain, toNetworkError } from "./explain.js";
import type { OpenResponse } from "./plan.js";
import { read } from "./read.js";
import { release } from "./state.js";

/** What is lent to the code that keeps a call open, which is in core's `call/streams.ts`. */
export const streamTools: StreamTools = { read, explain, release, toNetworkError };

/** The `open` of a streamed response, given how its format reads a body. */
export function openStream(format: EntityFormat, open: BodyOpener): OpenResponse["open"] {
  return codeOf<Required<BodyCode>>(format).openInCall(open, streamTools);
}
