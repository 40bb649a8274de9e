import type { ProgressSupport } from "../call/send.js";
import { toCallError } from "../error.js";
import type { ProgressListener } from "../options.js";
import { sendCounting } from "./counting.js";
import type { Progress, Report } from "./events.js";
import { sendByXhr, suitsXhr } from "./xhr.js";

/**
 * Makes the `onProgress` option, which reports the bytes that a call sends and receives. It is a
 * function of its own so that a page that does not use it does not carry it.
 *
 * @example
 * client.upload(file, { onProgress: progress(({ loaded, total }) => show(loaded, total)) })
 */
export function progress(listener: (progress: Progress) => void): ProgressListener {
  const support: ProgressSupport = {
    kind: "progress",
    send(call, request) {
      const { connection, plan, transmit } = call.target;
      // A WebSocket's handshake has no body in either direction.
      if (plan.transport) return transmit(request);
      const report: Report = (direction, loaded, total) => {
        try {
          listener({ direction, loaded, total });
        } catch (error) {
          call.callbackError ??= toCallError("request", error);
        }
      };
      return !connection.options.transport && !connection.fetch && suitsXhr(request)
        ? sendByXhr(request, report)
        : sendCounting(request, transmit, report);
    },
  };
  return support;
}
