import type { TransportRequest, TransportResponse } from "../transport.js";
import type { Call } from "./state.js";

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
  const sent = plan.authorize?.(call, request).then(transmit) ?? transmit(request);
  if (index === 0) return sent;
  // An interceptor may drop a response, or throw, without releasing its connection.
  return sent.then((response) => {
    call.cleanups.push(() => response.body.cancel());
    return response;
  });
}
