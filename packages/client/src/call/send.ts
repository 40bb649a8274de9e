import type { ProgressListener } from "../options.js";
import type { Send, TransportRequest, TransportResponse } from "../transport.js";
import type { Call } from "./state.js";

/** The `onProgress` option from the inside. It brings its own code, so other clients carry none. */
export interface ProgressSupport extends ProgressListener {
  readonly send: (call: Call, request: TransportRequest) => Promise<TransportResponse>;
}

/** Takes a request through the interceptors from `index` on, then credentials, then the transport. */
export function send(
  call: Call,
  request: TransportRequest,
  index: number = 0,
): Promise<TransportResponse> {
  const { connection, plan, transmit } = call.target;
  const interceptor = connection.interceptors?.[index];
  // Async, so that an interceptor that throws rejects the `next` of the one before it.
  if (interceptor) {
    return (async () => interceptor(request, (changed) => send(call, changed, index + 1)))();
  }
  call.sentHeaders = request.headers;
  // Only progress() makes this option.
  const progress = (call.options?.onProgress ?? connection.onProgress) as
    | ProgressSupport
    | undefined;
  const deliver: Send = progress ? (ready) => progress.send(call, ready) : transmit;
  const sent = plan.authorize?.(call, request).then(deliver) ?? deliver(request);
  if (index === 0) return sent;
  // An interceptor may drop a response, or throw, without releasing its connection.
  return sent.then((response) => {
    call.cleanups.push(() => response.body.cancel());
    return response;
  });
}
