import { failureEvent } from "@endpoints-ts/core/internal";
import { FAILURE_HEADER } from "@endpoints-ts/core/interpreter";
import type { ServerConfig } from "../limits.js";
import type { AnySetup } from "../setup.js";
import { isForOnError } from "./error-reply.js";
import { FailureError } from "./fail.js";
import { failureWriter } from "./failure-reply.js";
import type { Recover } from "./stream-reply.js";

/** A browser acts on these only as headers, and no script may read a cookie that is `HttpOnly`. */
const HEADERS_ONLY = /^(set-cookie|access-control-|vary$)/;

/** Makes the last event of a stream from a declared failure, be it thrown or chosen by `onError`. */
export function lateFailureWriter({ onError }: AnySetup, config: ServerConfig): Recover {
  const write = failureWriter(config);
  return async (error, call) => {
    let failed = error;
    try {
      // A response that it returns comes too late.
      if (isForOnError(error)) await onError?.(error, call.context);
    } catch (chosen) {
      failed = chosen;
    }
    if (!(failed instanceof FailureError)) throw failed;
    const { status, headers, body } = await write(failed, call);
    const kept = Object.entries(headers).filter(
      ([name]) => name !== FAILURE_HEADER && !HEADERS_ONLY.test(name),
    );
    return failureEvent({
      name: failed.failure.name,
      status,
      headers: Object.fromEntries(kept.map(([name, value]) => [name, `${value}`])),
      body: typeof body === "string" ? body : "",
    });
  };
}
