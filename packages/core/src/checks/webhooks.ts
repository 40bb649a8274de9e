import type { Operation } from "../interpreter/operations.js";
import { socketFormatOf } from "../interpreter/sockets.js";

/** What keeps an endpoint from being called at a URL that a subscriber has chosen. */
export function webhookFaults(operation: Operation): string[] {
  if (socketFormatOf(operation)) return ["is a WebSocket, which a webhook cannot be"];
  return operation.template.includes("{")
    ? ["has a value in its path, but a webhook's path is the subscriber's; use the body or query"]
    : [];
}
