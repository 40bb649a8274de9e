import type { HostReply } from "../host/exchange.js";
import type { AnyMiddleware, Next } from "../middleware.js";
import type { ReplyToError } from "./error-reply.js";
import type { Step } from "./step.js";

const isReply = (value: unknown): value is HostReply =>
  typeof value === "object" && value !== null && "body" in value;

/** Runs a middleware or a guard around the steps after it, and makes a reply of what it throws. */
export function runAround(middleware: AnyMiddleware, replyTo: ReplyToError): Step {
  return (inner) => async (call) => {
    // Not `async`, which would wrap the inner promise in one more.
    const next = (values?: object): Promise<HostReply> => {
      try {
        if (values) Object.assign(call.context, values);
      } catch (error) {
        return Promise.reject(error);
      }
      // On a retry, an error is a new one even if it is the same object.
      call.errorReply = undefined;
      return Promise.resolve(inner(call));
    };
    try {
      // The values that `next` is typed to remember exist only for the type checker.
      const reply: unknown = await middleware(call.context, next as unknown as Next);
      if (isReply(reply)) return reply;
      throw new TypeError("Middleware must return the reply of next(), and so must a guard");
    } catch (error) {
      return replyTo(error, call);
    }
  };
}
